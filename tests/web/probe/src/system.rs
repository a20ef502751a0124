//! Uses `std` and C's library, and prints what must be the same on Linux and in a browser.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::time::{Duration, Instant, SystemTime};

use fixedgl_glut::prelude::*;
use fixedgl_runtime as c;

pub(crate) fn run() {
    c::atexit(|| println!("the exit handler ran"));
    println!("{:?} {:?}", Vec::from_iter(std::env::args().skip(1)), std::env::var("GREETING"));
    print!("<b>not bold</b> ");
    "é\n".bytes().for_each(|byte| io::stdout().write_all(&[byte]).unwrap());
    eprintln!("to standard error");
    random_numbers();
    rusts_files().unwrap();
    files_of_c();
    clocks();
    exit(3);
}

fn random_numbers() {
    println!("{} {} of {RAND_MAX}", rand(), rand());
    srand(1995);
    println!("{}", rand());
    #[cfg(any(unix, target_arch = "wasm32"))]
    println!("{} {} {}", random(), drand48(), lrand48());
}

fn rusts_files() -> io::Result<()> {
    for line in BufReader::new(File::open("data/scores.txt")?).lines() {
        println!("{}", line?);
    }
    fs::create_dir_all("saved/games")?;
    fs::write("saved/games/first", "0123456789")?;
    File::options().append(true).open("saved/games/../games/first")?.write_all(b"ab")?;
    fs::rename("saved/games", "saved/old")?;
    let mut file = File::options().read(true).write(true).open("./saved/old/first")?;
    file.seek(SeekFrom::End(2))?;
    file.write_all(b"z")?;
    file.seek(SeekFrom::Start(8))?;
    println!("{:?} of {}", io::read_to_string(&file)?, file.metadata()?.len());
    println!("{:?}", Vec::from_iter(fs::read_dir("saved")?.flatten().map(|entry| entry.path())));
    let failures = [
        fs::read("absent").err(),
        fs::write("absent/inner", "").err(),
        fs::read("saved").err(),
        fs::remove_dir("saved").err(),
        File::create_new("saved/old/first").err(),
        fs::remove_dir_all("saved").err(),
        fs::metadata("saved/old").err(),
    ];
    println!("{:?}", failures.map(|failure| failure.map(|error| error.kind())));
    println!("{} bytes of input", io::stdin().read(&mut [0; 8])?);
    Ok(())
}

fn files_of_c() {
    let file = c::fopen("Data\\SCORES.txt", "rb");
    let (mut name, mut score) = ([0_u8; 8], 0_i64);
    while c::fscanf(file, "%7s %ld", &mut [&mut name, &mut score]) == 2 {
        c::printf("%-6s%ld\n", *c::args![&name, score << 32]);
    }
    c::fclose(file);
    let scratch = c::tmpfile();
    c::fputs("again", scratch);
    c::rewind(scratch);
    println!("{} {}", c::fgetc(scratch), c::getchar());
}

fn clocks() {
    let (start, ticks) = (Instant::now(), c::clock());
    std::thread::sleep(Duration::from_millis(20));
    c::usleep(20_000);
    println!("slept: {} {}", start.elapsed().as_millis() >= 39, c::clock() - ticks >= 39_000);
    let seconds = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs();
    println!("after 2020: {} {}", seconds > 1_600_000_000, c::time() > 1_600_000_000);
}
