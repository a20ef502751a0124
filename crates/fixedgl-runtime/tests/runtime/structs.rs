//! `#[derive(Plain)]` and `union!`. The layouts are gcc's.

use fixedgl_runtime::*;

#[derive(Clone, Copy, Debug, PartialEq, Plain)]
struct Node {
    tag: u8,
    next: Ptr<Node>,
    len: [i16; 3],
    r#type: f32,
    data: u8,
}

#[derive(Clone, Copy, Plain)]
pub(crate) struct Unused {
    new: i32,
    from_x: Node,
    is_empty: Option<fn(Ptr<Unused>)>,
    to_string: Handle<Tessellator>,
    as_ref: File,
    clone: [f64; 0],
}

#[derive(Clone, Copy, Plain)]
struct Empty {}

#[derive(Clone, Copy, Debug, PartialEq, Plain)]
#[plain(size = 14, align = 1)]
struct BitmapHeader {
    magic: [u8; 2],
    #[plain(at = 2)]
    size: u32,
    reserved: u32,
    start: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Plain)]
struct Flags {
    id: u8,
    #[plain(bit = 8, width = 3)]
    small: i32,
    #[plain(bit = 11, width = 9)]
    wide: u32,
    #[plain(bit = 20, width = 1)]
    on: bool,
    last: u8,
}

union! { Value: 8, 8 { i: i32, f: f32, bytes: [u8; 4], d: f64, #[plain(bit = 1, width = 3)] low: u8 } }
union! { pub(crate) Idle: 4, 4 { new: i32, } }

#[test]
fn fields_lie_where_c_puts_them() {
    let null = Ptr::<Node>::NULL;
    assert_eq!([null.next().address(), null.len().address(), null.r#type().address()], [8, 16, 24]);
    assert_eq!([Node::SIZE, Node::ALIGN, Flags::SIZE, Flags::ALIGN, Empty::SIZE], [32, 8, 4, 4, 0]);
    assert_eq!(Ptr::<BitmapHeader>::NULL.start().address(), 10);
}

#[test]
fn accessors_and_whole_values_agree() {
    let node = Local::new(Node { tag: 1, len: [2, 3, 4], ..Node::ZERO });
    node.next().set(*node);
    node.next().get().len().item(2).update(|it| it * 10);
    node.data().set(9);
    assert_eq!(node.get(), Node { tag: 1, next: *node, len: [2, 3, 40], r#type: 0.0, data: 9 });
}

#[test]
fn bit_fields_truncate_and_extend() {
    let flags = Local::new(Flags { id: 0xAA, small: 0, wide: 0, on: true, last: 0xBB });
    flags.small().set(13);
    flags.wide().update(|it| it + 0x301);
    assert_eq!((flags.small().get(), flags.wide().get(), flags.on().get()), (-3, 0x101, true));
    assert_eq!(flags.cast::<u32>().get(), 0xBB18_0DAA);
    assert_eq!(flags.get(), Flags { id: 0xAA, small: -3, wide: 0x101, on: true, last: 0xBB });
}

#[test]
fn a_union_shares_its_bytes() {
    let value = Local::new(reinterpret::<f32, Value>(1.0));
    value.low().set(0xFF);
    assert_eq!((value.i().get(), value.bytes().item(3).get()), (0x3F80_000E, 0x3F));
    assert_eq!(reinterpret::<Value, u16>(value.get()), 0xE);
}

#[test]
fn any_run_of_bytes_can_be_copied() {
    let bytes: Vec<u8> = (1..=42).collect();
    for length in 0..=bytes.len() {
        let (mut headers, mut back) = ([BitmapHeader::ZERO; 3], [0_u8; 42]);
        memcpy(&mut headers, &bytes, length);
        memcpy(&mut back, &headers[..], 42);
        assert_eq!((&back[..length], &back[length..]), (&bytes[..length], &[0; 42][length..]));
    }
    let mut flags = Flags { wide: 0x1FF, ..Flags::ZERO };
    memset(&mut flags, 0, 2);
    assert_eq!(flags.wide, 0x1E0);
}

#[test]
fn a_large_struct_is_not_copied_over_the_stack() {
    #[derive(Clone, Copy, Plain)]
    struct Picture {
        width: i32,
        pixels: [[u32; 256]; 256],
    }
    let mut pictures = vec![Picture::ZERO];
    let small_stack = std::thread::Builder::new().stack_size(128 << 10);
    let check = move || {
        memset(&mut pictures, 1, Picture::SIZE);
        strcpy(&mut pictures[0], "abcde");
        assert_eq!(pictures[0].pixels[0][..2], [0x0101_0065, 0x0101_0101]);
    };
    small_stack.spawn(check).unwrap().join().unwrap();
}
