use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc;

use super::*;

#[test]
fn a_variable_may_appear_on_both_sides() {
    static POINT: Global<[i32; 2]> = Global::new([1, 2]);
    POINT.lock()[0] += POINT.get()[1];
    POINT.update(|[x, _]| [x, POINT.lock()[0] + POINT.lock()[1]]);
    assert_eq!(POINT.get(), [3, 5]);
}

#[test]
fn a_lazy_value_is_made_once() {
    static MADE: Global<u32> = Global::new(0);
    static NAME: Global<String> = Global::lazy(|| {
        *MADE.lock() += 1;
        "tea".into()
    });
    NAME.lock().push_str("pot");
    assert_eq!((NAME.get().as_str(), MADE.get()), ("teapot", 1));
}

#[test]
fn updates_from_many_threads_all_count() {
    let count = Global::new(0);
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| (0..1000).for_each(|_| count.update(|count| count + 1)));
        }
    });
    assert_eq!(count.get(), 4000);
}

#[test]
fn a_value_may_change_while_loops_read_it() {
    let list = Global::new(vec![1, 2]);
    for &item in list.lock().iter() {
        for index in 0..list.lock().len() {
            list.lock()[index] += item;
        }
    }
    list.lock()[0] = list.lock()[1];
    if let [5, 5] = list.lock()[..] {
        list.set(vec![7]);
    }
    assert_eq!(list.get(), [7]);
}

#[test]
fn a_value_need_not_be_clone() {
    struct Counter(u32);
    let counter = Global::new(Counter(1));
    counter.with(|counter| counter.0 += 1);
    counter.set(Counter(counter.lock().0 * 10));
    counter.with(|counter| counter.0 += 1);
    assert_eq!(counter.lock().0, 21);
}

#[test]
fn an_array_larger_than_the_stack_is_changed_in_place() {
    static IMAGE: Global<[u8; 1 << 22]> = Global::new([0; 1 << 22]);
    IMAGE.lock()[5] = 9;
    assert_eq!(IMAGE.lock()[5], 9);
}

#[test]
#[should_panic(expected = "is being changed through an earlier lock()")]
fn a_true_clash_is_named_instead_of_hanging() {
    let list = Global::new(vec![1]);
    for item in list.lock().iter_mut() {
        *item = list.lock().len();
    }
}

#[test]
fn variables_and_the_arrays_in_them_keep_their_auto_traits() {
    use fixedgl::args::{ArrayPart, SharedArray};
    use std::panic::{RefUnwindSafe, UnwindSafe};

    fn array<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    fn variable<T: Send + Sync + Unpin + UnwindSafe>() {}
    fn guard<T: Unpin>() {}
    array::<SharedArray<f32>>();
    array::<ArrayPart>();
    variable::<Global<SharedArray<f32>>>();
    guard::<GlobalGuard<'_, std::marker::PhantomPinned>>();
}

/// Counts its clones.
struct Counted<'a>([i32; 2], &'a AtomicUsize);

impl Clone for Counted<'_> {
    fn clone(&self) -> Self {
        self.1.fetch_add(1, Relaxed);
        Self(self.0, self.1)
    }
}

#[test]
fn only_a_change_under_a_reader_clones() {
    let clones = AtomicUsize::new(0);
    let pair = Global::new(Counted([1, 2], &clones));
    // The second round finds the value on the heap.
    for round in 0..2 {
        pair.set(Counted([1, 2], &clones));
        let value = pair.lock().0[1];
        pair.lock().0[0] += value;
        pair.with(|pair| pair.0[0] += 1);
        assert_eq!(clones.load(Relaxed), round);
        pair.lock().0[1] = pair.lock().0[0];
        assert_eq!((pair.lock().0, clones.load(Relaxed)), ([4, 4], round + 1));
    }
}

#[test]
fn set_reuses_the_room_and_drops_the_old_value() {
    let old = std::rc::Rc::new(1);
    let number = Global::new(old.clone());
    let address = || std::ptr::from_ref(&*number.lock());
    for _ in 0..2 {
        let before = address();
        number.set(2.into());
        assert_eq!((address(), std::rc::Rc::strong_count(&old)), (before, 1));
        let reader = number.lock();
        assert_eq!(**reader, 2);
        number.set(old.clone());
        assert_eq!((**reader, *number.get()), (2, 1));
    }
}

#[test]
fn a_lazy_value_that_is_set_first_is_never_made() {
    let number = Global::<u8>::lazy(|| unreachable!());
    number.set(3);
    assert_eq!(number.get(), 3);
}

fn on_a_stack_of(bytes: usize, work: fn()) {
    std::thread::Builder::new().stack_size(bytes).spawn(work).unwrap().join().unwrap();
}

type Image = [[[u8; 4]; 1024]; 1024];

#[test]
fn a_large_array_on_both_sides_needs_no_stack() {
    static IMAGE: Global<[[[u8; 4]; 4096]; 2048]> = Global::new([[[0; 4]; 4096]; 2048]);
    on_a_stack_of(128 << 10, || {
        IMAGE.lock()[0][7] = [1, 2, 3, 4];
        for y in 1..3 {
            IMAGE.lock()[y][7] = IMAGE.lock()[y - 1][7];
        }
        assert_eq!(IMAGE.lock()[2][7], [1, 2, 3, 4]);
    });
}

#[test]
fn nor_does_a_large_lazy_value_that_is_not_copy() {
    #[derive(Clone)]
    struct Layer(Image, String);
    static LAYERS: Global<[Layer; 2]> =
        Global::lazy(|| std::array::from_fn(|_| Layer([[[5; 4]; 1024]; 1024], "sky".into())));
    on_a_stack_of(128 << 10, || {
        for y in 1..3 {
            LAYERS.lock()[1].0[y][0][0] = LAYERS.lock()[1].0[y - 1][0][0] + 1;
        }
        assert_eq!((LAYERS.lock()[1].0[2][0][0], &*LAYERS.lock()[1].1), (7, "sky"));
    });
}

#[test]
fn get_and_set_need_room_for_the_callers_value_only() {
    static IMAGE: Global<Image> = Global::new([[[0; 4]; 1024]; 1024]);
    const ROOM: usize = size_of::<Image>() + (128 << 10);
    on_a_stack_of(ROOM, || IMAGE.set([[[3; 4]; 1024]; 1024]));
    on_a_stack_of(ROOM, || assert_eq!(IMAGE.get()[9][9], [3; 4]));
    on_a_stack_of(ROOM, || {
        let reader = IMAGE.lock();
        assert_eq!(reader[9][9], [3; 4]);
        IMAGE.set([[[7; 4]; 1024]; 1024]);
        assert_eq!((reader[9][9], IMAGE.lock()[9][9]), ([3; 4], [7; 4]));
    });
}

#[test]
fn a_second_thread_waits_while_the_first_goes_on_locking() {
    let list = Global::new(vec![]);
    list.lock().push(1);
    std::thread::scope(|scope| {
        let turn = list.lock();
        let (started, has_started) = mpsc::channel();
        let list = &list;
        scope.spawn(move || {
            started.send(()).unwrap();
            list.lock().push(3);
        });
        has_started.recv().unwrap();
        for _ in 0..1000 {
            std::thread::yield_now();
            assert_eq!(list.lock().len(), 1);
        }
        // Guards need not end in order.
        let mut later = list.lock();
        drop(turn);
        later.push(2);
    });
    assert_eq!(list.get(), [1, 2, 3]);
}

#[test]
fn no_change_is_lost_when_a_second_thread_arrives() {
    for _ in 0..200 {
        let count = Global::new(0);
        let add = || (0..2000).for_each(|_| *count.lock() += 1);
        std::thread::scope(|scope| {
            scope.spawn(add);
            add();
        });
        assert_eq!(count.get(), 4000);
    }
}

#[test]
#[should_panic(expected = "is being read through a lock()")]
fn with_cannot_copy_for_a_reader() {
    let list = Global::new(vec![1]);
    for _ in list.lock().iter() {
        list.with(Vec::clear);
    }
}

#[test]
#[should_panic(expected = "is being changed through an earlier lock()")]
fn set_clashes_with_a_change_under_way() {
    let number = Global::new(1);
    number.with(|_| number.set(2));
}

fn copy_cheaply_and_slowly() {
    struct Sluggish(Box<u8>);
    impl Clone for Sluggish {
        fn clone(&self) -> Self {
            std::thread::sleep(std::time::Duration::from_micros(10));
            Self(self.0.clone())
        }
    }
    let (point, grid) = (Global::new([0; 3]), Global::new([[0; 32]; 32]));
    let owner = Global::new(Sluggish(Box::new(0)));
    for _ in 0..100 {
        point.lock()[0] = point.lock()[1];
        let value = grid.lock()[0][0];
        grid.lock()[1][0] = value;
        grid.lock()[1][0] = grid.lock()[0][0]; // slow
        *owner.lock().0 = *owner.lock().0 / 2; // slow
    }
}

#[test]
fn each_line_that_copies_slowly_is_named_once_on_stderr() {
    // The test runs itself again, to read what that run prints.
    const INNER_RUN: &str = "GLOBAL_TEST_INNER_RUN";
    if std::env::var_os(INNER_RUN).is_some() {
        return copy_cheaply_and_slowly();
    }
    let mut command = std::process::Command::new(std::env::current_exe().unwrap());
    command.args(["--nocapture", "each_line_that_copies_slowly"]).env(INNER_RUN, "1");
    let output = command.output().unwrap();
    let warnings = String::from_utf8(output.stderr).unwrap();
    let lines = include_str!("tests.rs").lines().zip(1..);
    let slow: Vec<_> = lines.filter(|(text, _)| text.ends_with("// slow")).collect();
    assert_eq!(warnings.lines().count(), slow.len(), "{warnings}");
    for (warning, (_, line)) in warnings.lines().zip(slow) {
        assert!(warning.contains("let value = G.lock()[j];"), "{warning}");
        assert!(warning.ends_with(&format!("({}:{line})", file!())), "{warning}");
    }
}
