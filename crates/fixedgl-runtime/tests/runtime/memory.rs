//! Pointers, variables and handles.

use crate::refusal;
use fixedgl_runtime::*;

#[test]
fn a_pointer_may_leave_its_block_and_come_back() {
    let numbers = calloc::<i32>(4, 4);
    let mut before = numbers - 1;
    assert!(before < numbers && numbers < numbers + 1_u8);
    before.at(1).set(7);
    before += 3_usize;
    assert_eq!((before.at(0_usize.wrapping_sub(2)).get(), numbers.distance(before)), (7, -2));
    assert_eq!(before.at(u64::MAX), numbers + true);
}

#[test]
fn integers_and_pointers_convert_both_ways() {
    let block = malloc::<f64>(16);
    assert_eq!(Ptr::from_address((block + 1).address()), block + 1);
    assert_eq!([block.address() % 4096, (block + 1).address() % 16], [0, 8]);
    assert_eq!((Ptr::<f32>::NULL + 3).address(), 12);
    assert_eq!(Ptr::<Void>::from_address(-5).address() as i32, -5);
    assert_eq!(Ptr::<Void>::from_address(u64::MAX - 4), Ptr::from_address(-5));
}

#[test]
fn a_bad_access_says_why() {
    let block = malloc::<i32>(8);
    let reason =
        |pointer: Ptr<i32>| refusal(|| pointer.get()).replace("cannot read 4 bytes at ", "");
    assert_eq!(reason(block + 2), "offset 8 of an allocated block of 8 bytes");
    assert_eq!(reason(block - 1), "offset -4 of an allocated block of 8 bytes");
    assert_eq!(reason(Ptr::NULL), "a null pointer");
    assert_eq!(reason(Ptr::NULL + 2), "a null pointer plus 8");
    let gone = *Local::new(1);
    assert_eq!(reason(gone), "a local variable that went out of scope");
    free(block);
    assert_eq!(reason(block), "memory that was freed");
    (0..5000).for_each(|_| _ = malloc::<i32>(8));
    assert_eq!(reason(block), "memory that was freed, or went out of scope");
}

#[test]
fn another_thread_cannot_mistake_a_pointer_for_its_own() {
    let block = malloc::<i32>(4);
    let other = std::thread::spawn(move || (malloc::<i32>(4), refusal(|| block.get())));
    assert!(other.join().unwrap().1.contains("another thread's"));
}

#[test]
fn only_a_living_allocation_can_be_freed() {
    let block = malloc::<u8>(2);
    assert_eq!(
        refusal(|| free(block + 1)),
        "cannot free offset 1 of an allocated block of 2 bytes"
    );
    assert!(refusal(|| free(Ptr::text("a"))).contains("static variable"));
    free(block);
    assert_eq!(refusal(|| free(block)), "cannot free memory that was freed");
    free(Ptr::<u8>::NULL);
}

#[test]
fn allocation_gives_zeros_or_null() {
    assert!(malloc::<u8>(-1).is_null() && calloc::<u8>(1_u64 << 40, 1_u64 << 40).is_null());
    for _ in 0..5000 {
        let block = malloc::<u8>(3);
        assert_eq!(block.rest(), [0; 3]);
        memset(block, 9, 3);
        free(block);
    }
    let block = realloc(strdup("abc"), 2);
    assert!(realloc(block, usize::MAX).is_null());
    assert_eq!(realloc(block, 4).rest(), b"ab\0\0");
}

#[test]
fn large_variables_stay_off_the_stack() {
    type Image = [[[u8; 4]; 2048]; 2048];
    static IMAGE: Static<Image> = Static::zeroed();
    let copy = Local::<Image>::zeroed();
    IMAGE.item(2047).item(2047).item(3).set(5);
    memcpy(*copy, *IMAGE, Image::SIZE);
    assert_eq!(copy.item(0).item(2048 * 2048 - 1).get(), [0, 0, 0, 5]);
}

#[test]
fn statics_may_point_to_each_other() {
    static FIRST: Static<Ptr<Void>> = Static::new(|| SECOND.cast());
    static SECOND: Static<Ptr<Void>> = Static::new(|| FIRST.cast());
    assert_eq!([FIRST.get(), SECOND.get()], [SECOND.cast(), FIRST.cast()]);
}

#[test]
fn functions_survive_memory() {
    type Operation = Option<fn(i32, i32) -> i32>;
    let table = Local::<[Operation; 3]>::new([Some(i32::max), None, Some(|a, b| a - b)]);
    assert_eq!(table.get().map(|it| it.map(|it| it(2, 5))), [Some(5), None, Some(-3)]);
    assert!(refusal(|| table.cast::<Option<fn()>>().get()).contains("pointer to a `fn()`"));
}

#[test]
fn a_handle_lasts_until_it_is_deleted() {
    let handle = Local::new(Handle::new(String::from("quadric"))).get();
    assert_eq!(*handle.get(), "quadric");
    handle.delete();
    assert!(refusal(|| handle.get()).contains("deleted"));
    assert!(Handle::<String>::ZERO.is_null());
}

#[test]
fn strings_print_as_c_prints_them() {
    let word = Ptr::text("gears");
    assert_eq!(word, Ptr::text(b"gears"));
    assert_eq!(format!("{word:>7}|{word:<4.2}|{}", Ptr::<u8>::NULL), "  gears|ge  |(null)");
    assert_eq!(Ptr::text(b"caf\xE9").to_string(), "café");
    assert_eq!((word + 3).bytes().collect::<Vec<_>>(), b"rs");
    let arguments = Ptr::arguments(vec!["demo".into(), "-x".into()]);
    assert_eq!((arguments.count_arguments(), text(arguments.at(1).get())), (2, "-x".into()));
}

#[test]
fn copies_are_clipped_and_loans_do_not_undo_each_other() {
    let array = Local::new([1, 2, 3]);
    let first = array.item(0);
    assert_eq!(
        [first.up_to(2), (first + 1).up_to(9), first.up_to(-1)],
        [&[1, 2][..], &[2, 3], &[]]
    );
    let (mut a, mut b) = (first.lend(16), first.lend_rest());
    (a[0], b[2]) = (10, 30);
    drop((a, b));
    assert_eq!(first.read(), [10, 2, 30]);
}

#[test]
fn variadic_arguments_are_promoted() {
    let list = args![-1_i8, 255_u8, 0.5_f32, "text", STDOUT, Ptr::<f32>::NULL];
    assert_eq!(list.read(), [u64::MAX, 255, 0.5_f64.to_bits()]);
    let copy = list.at(3).cast::<Ptr<u8>>().get();
    assert_eq!((text(copy), list.at(4).cast::<File>().get()), ("text".into(), STDOUT));
    drop(list);
    assert!(refusal(|| copy.get()).contains("out of scope"));
    assert_eq!(args![].rest(), []);
}
