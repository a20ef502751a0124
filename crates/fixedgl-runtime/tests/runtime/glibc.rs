//! Makes the same calls here and, through `glibc.c`, in the system's C library.

use crate::scratch;
use fixedgl_runtime::*;
use std::process::Command;

const FLOATS: &str = "0 -0 1 -1.5 0.5 2.5 0.25 0.125 9.9999995 9999.996 123456789 1e-5 0.0001 \
    0.1 1e15 1e100 1.7976931348623157e308 5e-324 2.2250738585072014e-308 0x1.08p0 0x1.f8p0 inf -nan";

const NUMERALS: &str = "| |12|  -12 34|+7x|-|0|017|089|0x1F|0X|0xg|-0x10|z|1.5e3|1e|1e+|1e+x|.5|.|\
    5.|-.e1|1e400|1e-400|0e9|0x1.8p1|0x.8|0x1p|inf|INFINITY|infi|nan|-nanx|4294967297|\
    9223372036854775808|-9223372036854775809|18446744073709551616|16777217.0000001|1,2|ab]c-d e|\
    %5|1 / 2|(nil)";

fn bits(value: f64) -> u64 {
    if value.is_nan() { 1 } else { value.to_bits() }
}

fn answer(call: &str, a: &str, b: &str) -> String {
    errno().set(0);
    match call {
        "integer" => formatted(a, atol(b)),
        "float" => formatted(a, atof(b)),
        "string" => formatted(a, if b.is_empty() { Ptr::NULL } else { Ptr::text(b) }),
        "scan" => {
            let [mut x, mut y, mut z] = [[0_u64; 4]; 3];
            let count = sscanf(b, a, &mut [&mut x, &mut y, &mut z]);
            format!("{count} {:x} {:x} {:x}", x[0], y[0], z[0])
        }
        "convert" => {
            let (b, end) = (Ptr::text(b), Local::zeroed());
            let (whole, length) = (strtol(b, *end, atoi(a)), end.get().distance(b));
            let integers =
                format!("{whole} {length} {} {}", strtoul(b, *end, atoi(a)), errno().get());
            errno().set(0);
            let real = bits(strtod(b, *end));
            format!("{integers} {real:x} {} {}", end.get().distance(b), errno().get())
        }
        "math" => {
            let (x, mut whole, mut exponent) = (atof(a), 0.0, 0);
            let [part, fraction] = [modf(x, &mut whole), frexp(x, &mut exponent)].map(bits);
            let [whole, rest, scaled] = [whole, remainder(x, atof(b)), ldexp(x, atoi(b))].map(bits);
            format!("{whole:x} {part:x} {fraction:x} {exponent} {rest:x} {scaled:x}")
        }
        _ => {
            let mut date = [0_u8; 256];
            strftime(&mut date, 256, a, gmtime(atol(b)));
            text(&date)
        }
    }
}

/// Compares `call` on each of `firsts` with each of `seconds`.
fn compare(call: &str, firsts: &[impl AsRef<str>], seconds: &[impl AsRef<str>]) {
    let (program, questions) = (scratch(call), scratch(&format!("{call}.txt")));
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/runtime/glibc.c");
    assert!(Command::new("gcc").args([source, "-o", &program, "-lm"]).status().unwrap().success());
    let pairs = || firsts.iter().flat_map(|a| seconds.iter().map(|b| (a.as_ref(), b.as_ref())));
    let lines: Vec<_> = pairs().map(|(a, b)| format!("{call}\t{a}\t{b}\n")).collect();
    std::fs::write(&questions, lines.concat()).unwrap();
    let output = Command::new(program).stdin(std::fs::File::open(questions).unwrap()).output();
    let answers = String::from_utf8(output.unwrap().stdout).unwrap();
    assert_eq!(answers.lines().count(), lines.len());

    let difference = |((a, b), theirs)| {
        let ours = answer(call, a, b);
        (ours != theirs).then(|| format!("{a:?} of {b:?} is {ours:?}, not {theirs:?}"))
    };
    let differences: Vec<_> =
        pairs().zip(answers.lines()).filter_map(difference).take(40).collect();
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

fn words(list: &str) -> Vec<&str> {
    list.split(' ').collect()
}

fn formats(conversions: &str) -> Vec<String> {
    let mut formats = Vec::new();
    for flags in ["", "-", "+", " ", "#", "0", "+0", "-0", "#0", " +#"] {
        for amounts in ["", "1", "12", ".", ".1", ".3", "12.5", "30.17"] {
            formats.extend(words(conversions).iter().map(|it| format!("[%{flags}{amounts}{it}]")));
        }
    }
    formats
}

#[test]
fn integers_print_alike() {
    let values = words("0 1 -1 8 255 -129 70000 4294967296 -9223372036854775808");
    compare("integer", &formats("d i u o x X hhd hu ld llx zu p %"), &values);
}

#[test]
fn floats_print_alike() {
    let long = ["%.1200f", "%.1200e", "%.1200g"].map(String::from).into();
    compare("float", &[formats("f F lf e E g G a A"), long].concat(), &words(FLOATS));
}

#[test]
fn strings_print_alike() {
    compare("string", &formats("s"), &["", "a", "a longer string"]);
}

#[test]
fn scans_agree() {
    let formats = "%d%n|%i%n|%u%n|%x%n|%o%n|%hhd%hd|%ld|%lu|%2d%d|%1i%s|%f%n|%lf%n|%3lf%s|%s%s|%3s%n|\
        %c%c| %3c%n|%[a-c]%n|%[^ ,]%c|%[]ab-]%s|%*d%d|%*s %n%d|%d,%d|%d / %d|%%%d|1%n|%n|%p%n| ";
    compare("scan", &Vec::from_iter(formats.split('|')), &Vec::from_iter(NUMERALS.split('|')));
}

#[test]
fn conversions_agree() {
    compare("convert", &words("0 2 8 10 16 36"), &Vec::from_iter(NUMERALS.split('|')));
}

#[test]
fn mathematics_agrees() {
    compare("math", &words(FLOATS), &words("0 1 2 -3 0.1 1074 -1074 -1030 5000 inf 1.7e308"));
}

#[test]
fn dates_print_alike() {
    let formats = [
        "%a %A %b %B %c %C %d %D %e %F %g %G %H %I %j %k %l %m %M %p %P %r %R %S %T",
        "%u %U %V %w %W %x %X %y %Y %z %Z %% %-d %_m %^a %5d %10A %Ey %Q",
    ];
    let seconds = (-2000..4000_i64).map(|step| (step * 1_234_567).to_string());
    compare("date", &formats, &Vec::from_iter(seconds));
}
