//! Dates as text.

use super::calendar::{Date, days_until, localtime, zone};
use super::directive::{number, skip};
use crate::arguments::{Buffer, Text, text};
use crate::integer::size;
use crate::lasting::lasting;
use crate::memory::Ptr;
use crate::memory::heap::{self, Kind};
use fixedgl::args::Integer;

const WEEKDAYS: &str = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const MONTHS: &str =
    "January February March April May June July August September October November December";

/// Writes a `struct tm` by a format. Returns the length, or 0 if it does not fit in `capacity`.
#[track_caller]
pub fn strftime<T>(
    mut buffer: impl Buffer,
    capacity: impl Integer,
    format: impl Text,
    tm: Ptr<T>,
) -> usize {
    let zone = text(zone(tm));
    let bytes = expanded(&format.view(), &Date::read(tm), &zone);
    let length = bytes.len();
    if length >= size(capacity) {
        return 0;
    }
    buffer.put_string(0, bytes);
    length
}

lasting! {
    fn shared_line() -> Ptr<u8> = Ptr::to(heap::allocate(128, Kind::Static));
}

/// A line such as `Thu Jan  1 00:00:00 1970`, which the next call overwrites. Null stays null.
#[track_caller]
pub fn asctime<T>(tm: Ptr<T>) -> Ptr<u8> {
    if tm.is_null() {
        return Ptr::NULL;
    }
    let line = *shared_line().borrow();
    strftime(line, usize::MAX, "%c\n", tm);
    line
}

/// [`asctime`] of [`localtime`].
pub fn ctime(seconds: i64) -> Ptr<u8> {
    asctime(localtime(seconds))
}

enum Piece {
    /// A value, its usual width, and what it is filled with.
    Number(i64, usize, u8),
    Words(Vec<u8>),
}

fn expanded(mut format: &[u8], date: &Date, zone: &str) -> Vec<u8> {
    let mut output = Vec::new();
    while let Some(start) = format.iter().position(|&byte| byte == b'%') {
        output.extend(&format[..start]);
        let whole = &format[start..];
        let flag_count = whole[1..].iter().take_while(|flag| b"_-0^#".contains(flag)).count();
        let flags;
        (flags, format) = whole[1..].split_at(flag_count);
        let width = number(&mut format);
        // These ask for a locale's other forms, and "C" has none.
        _ = skip(&mut format, b"E") || skip(&mut format, b"O");
        match format.split_off_first().and_then(|&letter| piece(letter, date, zone)) {
            Some(piece) => output.extend(padded(piece, flags, width)),
            None => output.extend(&whole[..whole.len() - format.len()]),
        }
    }
    output.extend(format);
    output
}

fn padded(piece: Piece, flags: &[u8], width: usize) -> Vec<u8> {
    let (mut bytes, usual_width, usual_fill) = match piece {
        Piece::Number(value, width, fill) => (value.to_string().into_bytes(), width, fill),
        Piece::Words(words) => (words, 0, b' '),
    };
    if flags.contains(&b'^') {
        bytes.make_ascii_uppercase();
    }
    let (width, fill) = match flags.iter().rfind(|flag| b"_-0".contains(flag)) {
        Some(b'-') => (width, b' '),
        Some(b'_') => (width.max(usual_width), b' '),
        Some(_) => (width.max(usual_width), b'0'),
        None => (width.max(usual_width), usual_fill),
    };
    [vec![fill; width.saturating_sub(bytes.len())], bytes].concat()
}

fn piece(letter: u8, date: &Date, zone: &str) -> Option<Piece> {
    let zeros = |value, width| Piece::Number(value, width, b'0');
    let words = |words: &str| Piece::Words(words.into());
    let composite = |format: &str| Piece::Words(expanded(format.as_bytes(), date, zone));
    let name = |names: &str, index: i64, length: usize| {
        let name = names.split(' ').nth(size(index)).unwrap_or("?");
        words(name.get(..length).unwrap_or(name))
    };
    let (hour_of_12, days_since_monday) = ((date.hour + 11) % 12 + 1, (date.weekday + 6) % 7);
    Some(match letter {
        b'a' => name(WEEKDAYS, date.weekday, 3),
        b'A' => name(WEEKDAYS, date.weekday, usize::MAX),
        b'b' | b'h' => name(MONTHS, date.month, 3),
        b'B' => name(MONTHS, date.month, usize::MAX),
        b'c' => composite("%a %b %e %T %Y"),
        b'C' => zeros(date.year.div_euclid(100), 2),
        b'd' => zeros(date.day, 2),
        b'D' | b'x' => composite("%m/%d/%y"),
        b'e' => Piece::Number(date.day, 2, b' '),
        b'F' => composite("%Y-%m-%d"),
        b'g' => zeros(iso_week(date).0.rem_euclid(100), 2),
        b'G' => zeros(iso_week(date).0, 1),
        b'H' => zeros(date.hour, 2),
        b'I' => zeros(hour_of_12, 2),
        b'j' => zeros(date.day_of_year + 1, 3),
        b'k' => Piece::Number(date.hour, 2, b' '),
        b'l' => Piece::Number(hour_of_12, 2, b' '),
        b'm' => zeros(date.month + 1, 2),
        b'M' => zeros(date.minute, 2),
        b'n' => words("\n"),
        b'p' => words(if date.hour < 12 { "AM" } else { "PM" }),
        b'P' => words(if date.hour < 12 { "am" } else { "pm" }),
        b'r' => composite("%I:%M:%S %p"),
        b'R' => composite("%H:%M"),
        b's' => Piece::Number(date.seconds(), 1, b' '),
        b'S' => zeros(date.second, 2),
        b't' => words("\t"),
        b'T' | b'X' => composite("%H:%M:%S"),
        b'u' => zeros(days_since_monday + 1, 1),
        b'U' => zeros((date.day_of_year + 7 - date.weekday) / 7, 2),
        b'V' => zeros(iso_week(date).1, 2),
        b'w' => zeros(date.weekday, 1),
        b'W' => zeros((date.day_of_year + 7 - days_since_monday) / 7, 2),
        b'y' => zeros(date.year.rem_euclid(100), 2),
        b'Y' => zeros(date.year, 1),
        b'z' => words("+0000"),
        b'Z' => words(zone),
        b'%' => words("%"),
        _ => return None,
    })
}

/// The year and week of ISO 8601, in which a week belongs to the year of its Thursday.
fn iso_week(date: &Date) -> (i64, i64) {
    let thursday = days_until(date.year, 0) + date.day_of_year - (date.weekday + 6) % 7 + 3;
    let has_begun = |year: &i64| days_until(*year, 0) <= thursday;
    let year = [date.year + 1, date.year].into_iter().find(has_begun).unwrap_or(date.year - 1);
    (year, (thursday - days_until(year, 0)) / 7 + 1)
}
