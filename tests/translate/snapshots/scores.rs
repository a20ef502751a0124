// Text, an enumeration, a static local, and memory with one owner.

#![forbid(unsafe_code)]
#![allow(clippy::needless_range_loop, reason = "loops count as they do in the C")]

use fixedgl_glut::prelude::*;
use fixedgl_runtime::atoi;

const GOLD: usize = 0;
#[allow(dead_code)]
const SILVER: i32 = 1;
#[allow(dead_code)]
const BRONZE: i32 = 2;
const MEDALS: usize = 3;

static MEDAL_NAMES: [&str; MEDALS] = ["gold", "silver", "bronze"];

fn announce(medal: &str, score: i32) {
    static PLACE: Global<i32> = Global::new(0);

    *PLACE.lock() += 1;
    let mut line = format!("{}. {medal:<6} {score:4}", PLACE.get());
    if medal == "gold" {
        line.push_str(" *");
    }
    println!("{line}");
}

fn main() {
    let argv = std::env::args().collect::<Vec<_>>();
    let argc = argv.len() as i32;
    let rounds = if argc > 1 { atoi(&argv[1]) } else { 5 };

    if rounds < MEDALS as i32 {
        eprintln!("at least {MEDALS} rounds, please");
        exit(1);
    }
    let mut scores: Vec<i32> = vec![0; rounds as usize];
    for i in 0..rounds {
        scores[i as usize] = 10 * i * i;
    }

    // The last rounds were the best.
    for i in GOLD..MEDALS {
        announce(MEDAL_NAMES[i], scores[rounds as usize - 1 - i]);
    }
}
