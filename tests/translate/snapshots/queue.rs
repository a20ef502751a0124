// Pointers that must be shared, a fall-through and a goto.

#![forbid(unsafe_code)]

use fixedgl_glut::prelude::*;
use fixedgl_runtime::{Plain, Ptr, malloc};

#[derive(Clone, Copy, Plain)]
struct Job {
    cost: i32,
    next: Ptr<Job>,
}

static FIRST: Global<Ptr<Job>> = Global::new(Ptr::NULL);
static LAST: Global<Ptr<Job>> = Global::new(Ptr::NULL);

fn enqueue(cost: i32) {
    let job = malloc::<Job>(Job::SIZE);

    job.cost().set(cost);
    job.next().set(Ptr::NULL);
    if !LAST.get().is_null() {
        LAST.get().next().set(job);
    } else {
        FIRST.set(job);
    }
    LAST.set(job);
}

fn main() {
    let mut budget = 20;

    enqueue(1);
    enqueue(2);
    enqueue(30);
    'done: {
        let mut job = FIRST.get();
        while !job.is_null() {
            match job.cost().get() {
                1 => {
                    print!("very ");
                    // falls through
                    println!("cheap");
                }
                2 => println!("cheap"),
                _ => {
                    if job.cost().get() > budget {
                        break 'done;
                    }
                }
            }
            budget -= job.cost().get();
            job = job.next().get();
        }
        println!("all paid");
    }
    println!("{budget} left");
}
