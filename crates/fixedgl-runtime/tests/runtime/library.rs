//! Strings, formats, sorting and dates.

use crate::refusal;
use fixedgl_glut::Global;
use fixedgl_runtime::*;

#[test]
fn text_comes_in_many_forms() {
    static NAME: Global<[u8; 8]> = Global::new(*b"abc\0defg");
    static TITLE: Global<&str> = Global::new("abc");
    let (owned, bytes) = (String::from("abc"), b"abc".to_vec());
    let lengths = [strlen(&owned), strlen(&bytes), strlen(&bytes[..]), strlen(Ptr::text("abc"))];
    assert_eq!((lengths, strcmp(&NAME.lock(), &TITLE.lock())), ([3; 4], 0));
    assert_eq!(memcmp(&TITLE.lock(), &NAME.lock(), 4), 0);
    strcat(&mut NAME.lock(), &TITLE.lock());
    assert_eq!(NAME.get(), *b"abcabc\0g");
    assert_eq!(["ab".at(1), "ab".at(2), "ab".at(9)], [b'b', 0, 0]);
}

#[test]
fn comparisons_give_the_difference() {
    assert_eq!([strcmp("a", "c"), strcmp("ab", "a"), strncmp("abx", "aby", 2)], [-2, 98, 0]);
    assert_eq!([strcasecmp("Ab", "aB"), strncasecmp("[", "A", 1)], [0, -6]);
    assert_eq!(memcmp(&[1_u8, 0, 9], &[1_u8, 0, 4], 3), 5);
}

#[test]
fn copies_stop_at_the_end_of_the_buffer() {
    let mut word = [9_u8; 6];
    strncpy(&mut word, "ab", 4);
    assert_eq!(word, [b'a', b'b', 0, 0, 9, 9]);
    strncat(&mut word, "cdef", 2);
    strupr(&mut word[1..]);
    assert_eq!(text(&word), "aBCD");
    assert_eq!(refusal(|| strcat(&mut word, "xy")), "cannot write 7 bytes: the buffer has 6");
    assert!(refusal(|| memset(&mut word, 0, -1)).contains("the buffer has 6"));
    let unterminated = Local::new(*b"ab");
    assert_eq!(text(strndup(unterminated.item(0), 2)), "ab");
    assert!(refusal(|| strlen(unterminated.item(0))).contains("cannot find the NUL"));
}

#[test]
fn a_string_may_be_copied_onto_itself() {
    let line = strdup("abcdef");
    memmove(line + 1, line, 3);
    strcpy(line, line + 1);
    sprintf(line, "%.2s!", *args![line]);
    assert_eq!(text(line), "ab!");
}

#[test]
fn searches_return_pointers() {
    let path = Ptr::text("a/bb/bc");
    let found = [strchr(path, b'/'), strrchr(path, b'/'), strchr(path, 0), strstr(path, "bc")];
    assert_eq!(found, [1, 4, 7, 5].map(|index| path + index));
    assert_eq!([strpbrk(path, "cb"), memchr(path, b'c', 6)], [path + 2, Ptr::NULL]);
    assert_eq!([strspn(path, "/a"), strcspn(path, "c")], [2, 6]);
    assert!(contains(path, "b/") && !contains(path, "ab") && contains_byte(path, 0));
}

#[test]
fn tokens_skip_empty_fields_and_strsep_does_not() {
    let tokens = [strdup(",a,,b"), Ptr::NULL, Ptr::NULL, Ptr::NULL].map(|it| strtok(it, ","));
    assert_eq!(tokens.map(|it| it.to_string()), ["a", "b", "(null)", "(null)"]);
    let rest = Local::new(strdup("a,,b"));
    assert_eq!([(); 4].map(|()| strsep(*rest, ",").to_string()), ["a", "", "b", "(null)"]);
    assert_eq!(text(strtok_r(strdup(" x y"), " ", *rest)) + &text(rest.get()), "xy");
}

#[test]
fn printing_counts_and_truncates() {
    let (mut line, count) = ([0_u8; 32], Local::new(0));
    assert_eq!(snprintf(&mut line, 6, "%*d%n|%-*.*s|", *args![4, 7, *count, 3, 1, "xy"]), 9);
    assert_eq!((text(&line), count.get()), ("   7|".into(), 4));
    assert_eq!(snprintf(Ptr::<u8>::NULL, 0, "%2$s %1$d%%", *args![5, "up"]), 5);
    assert!(refusal(|| sprintf(&mut line, "%d %d", *args![1])).contains("needs argument 2"));
}

#[test]
fn scanning_fills_any_target() {
    let (mut number, mut name, place) = (0, *b"--------", Local::new(0.0_f32));
    let targets: &mut [&mut dyn Target] = &mut [&mut number, &mut &mut name[2..], &mut place.at(0)];
    assert_eq!(sscanf("0x1F skip ab,2.5", "%i %*s %[^,],%f", targets), 3);
    assert_eq!((number, &name, place.get()), (31, b"--ab\0---", 2.5));
    assert!(refusal(|| sscanf("1", "%lf", &mut [&mut 0.0_f32])).contains("cannot write 8 bytes"));
}

#[test]
fn sorting_is_stable_and_survives_nonsense() {
    let pairs = [[2, 0], [1, 1], [2, 2], [0, 3], [1, 4]];
    let (mut sorted, array) = (pairs, Local::new(pairs));
    let by_first = |a: Ptr<Void>, b: Ptr<Void>| a.cast::<i32>().get() - b.cast::<i32>().get();
    sort(&mut sorted, |a, b| a[0] - b[0]);
    qsort(*array, 5, 8, by_first);
    assert_eq!((sorted.map(|pair| pair[1]), array.get()), ([3, 1, 4, 0, 2], sorted));
    assert_eq!(bsearch(*Local::new(0), *array, 5, 8, by_first), array.cast());
    assert!(bsearch(*Local::new(3), *array, 5, 8, by_first).is_null());
    sort(&mut sorted, |_, _| 1);
    assert_eq!(sorted.map(|pair| pair[1]), [2, 0, 4, 1, 3]);
}

#[test]
fn dates_are_brought_into_range() {
    let tm = gmtime(0).cast::<i32>();
    tm.at(3).set(60);
    assert_eq!((mktime(tm), tm.read()), (59 * 86400, [0, 0, 0, 1, 2, 70, 0, 59, 0]));
    assert_eq!(text(ctime(951_782_400)), "Tue Feb 29 00:00:00 2000\n");
    assert!(gmtime(i64::MAX).is_null());
}

#[test]
fn characters_outside_ascii_are_in_no_class() {
    assert!(isspace(11) && ispunct(b'_') && !isalpha(0xE9) && !isprint(-1) && !isdigit(256 + 48));
    assert_eq!([toupper(b'a'), tolower(b'Z'), toupper(-1)], [65, 122, -1]);
}
