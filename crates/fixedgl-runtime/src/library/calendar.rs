//! `struct tm`: seconds since 1970 as a date, and back.

use crate::lasting::lasting;
use crate::memory::heap::{self, Kind};
use crate::memory::{Plain, Ptr, Void};

const DAY: i64 = 24 * 60 * 60;
/// glibc's `struct tm` has nine `int`s, and then the zone's offset and name.
const ZONE_OFFSET_AT: usize = 40;
const ZONE_NAME_AT: usize = 48;

/// The `int`s of a `struct tm`. Months and the days of a week or year count from 0.
#[derive(Clone, Copy)]
pub(super) struct Date {
    pub(super) second: i64,
    pub(super) minute: i64,
    pub(super) hour: i64,
    pub(super) day: i64,
    pub(super) month: i64,
    /// In full, where C counts from 1900.
    pub(super) year: i64,
    pub(super) weekday: i64,
    pub(super) day_of_year: i64,
}

/// The days from 1970 to the first of a month, which may lie outside its year.
pub(super) fn days_until(year: i64, month: i64) -> i64 {
    const BEFORE_MONTH: [i64; 12] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
    let leap_days = |year: i64| year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    let (year, month) = (year + month.div_euclid(12), month.rem_euclid(12));
    let last_february = if month < 2 { year - 1 } else { year };
    365 * (year - 1970) + leap_days(last_february) - leap_days(1969) + BEFORE_MONTH[month as usize]
}

impl Date {
    /// `None` if an `int` cannot hold the year.
    fn at(seconds: i64) -> Option<Self> {
        const DAYS_IN_400_YEARS: i64 = 146_097;
        let (days, time) = (seconds.div_euclid(DAY), seconds.rem_euclid(DAY));
        let estimate = 1970 + (days * 400).div_euclid(DAYS_IN_400_YEARS);
        let year = (estimate - 1..=estimate + 1).rfind(|&year| days_until(year, 0) <= days)?;
        let month = (0..12).rfind(|&month| days_until(year, month) <= days)?;
        i32::try_from(year - 1900).ok()?;
        Some(Self {
            second: time % 60,
            minute: time / 60 % 60,
            hour: time / 3600,
            day: days - days_until(year, month) + 1,
            month,
            year,
            // 1970 began on a Thursday.
            weekday: (days + 4).rem_euclid(7),
            day_of_year: days - days_until(year, 0),
        })
    }

    pub(super) fn seconds(&self) -> i64 {
        let days = days_until(self.year, self.month) + self.day - 1;
        days * DAY + self.hour * 3600 + self.minute * 60 + self.second
    }

    #[track_caller]
    pub(super) fn read<T>(tm: Ptr<T>) -> Self {
        let [second, minute, hour, day, month, year, weekday, day_of_year] =
            tm.cast::<i32>().read().map(i64::from);
        Self { second, minute, hour, day, month, year: year + 1900, weekday, day_of_year }
    }

    #[track_caller]
    fn write<T>(self, tm: Ptr<T>, zone: &str) {
        let Self { second, minute, hour, day, month, year, weekday, day_of_year } = self;
        let fields = [second, minute, hour, day, month, year - 1900, weekday, day_of_year, 0];
        tm.cast().set(fields.map(|field| field as i32));
        if heap::rest(tm.address).len() > ZONE_NAME_AT {
            tm.plus_bytes(ZONE_OFFSET_AT).cast().set(0_i64);
            tm.plus_bytes(ZONE_NAME_AT).cast().set(Ptr::text(zone));
        }
    }
}

/// The name of the zone in a `struct tm`.
pub(super) fn zone<T>(tm: Ptr<T>) -> Ptr<u8> {
    let name = heap::try_read(tm.plus_bytes(ZONE_NAME_AT).address, u64::SIZE);
    let name = name.map(|bytes| Ptr::load(&bytes)).filter(|name: &Ptr<u8>| !name.is_null());
    name.unwrap_or_else(|| Ptr::text("UTC"))
}

lasting! {
    fn shared_tm() -> Ptr<Void> = Ptr::to(heap::allocate(ZONE_NAME_AT + u64::SIZE, Kind::Static));
}

fn broken_down(seconds: i64, zone: &str) -> Ptr<Void> {
    let Some(date) = Date::at(seconds) else { return Ptr::NULL };
    let tm = *shared_tm().borrow();
    date.write(tm, zone);
    tm
}

/// The date in UTC, in a `struct tm` that the next call overwrites. Null if the year is too large.
pub fn gmtime(seconds: i64) -> Ptr<Void> {
    broken_down(seconds, "GMT")
}

/// As [`gmtime`]. Rust's library knows no time zones, so local time is UTC.
pub fn localtime(seconds: i64) -> Ptr<Void> {
    broken_down(seconds, "UTC")
}

/// The seconds since 1970 of a `struct tm` in UTC, or -1. Its fields are brought into range.
#[track_caller]
pub fn mktime<T>(tm: Ptr<T>) -> i64 {
    let seconds = Date::read(tm).seconds();
    let Some(date) = Date::at(seconds) else { return -1 };
    date.write(tm, "UTC");
    seconds
}
