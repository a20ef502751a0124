//! Runs the checks of `fixedgl doctor`, and prints each one that fails.

#[allow(dead_code, reason = "the command's report reads the rest")]
#[path = "../../../crates/fixedgl-cli/src/doctor"]
mod doctor {
    mod checks;
    mod complaints;
    mod driver;
    mod exam;
    mod findings;

    pub(crate) fn examine() {
        complaints::start_collecting();
        let exam = exam::hold(&checks::all()).unwrap();
        for verdict in exam.results.iter().filter(|verdict| verdict.has_failed()) {
            let wrong = verdict.findings.mismatches.iter();
            let wrong =
                wrong.map(|it| format!("{}: {:?} for {:?}", it.what, it.actual, it.expected));
            println!("{}: {:?} {:?}", verdict.name, Vec::from_iter(wrong), verdict.complaints);
        }
        println!("{} of {} checks fail", exam.failures(), exam.results.len());
    }
}

fn main() {
    doctor::examine();
}
