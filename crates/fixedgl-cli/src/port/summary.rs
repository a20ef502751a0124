//! What the command says at its end.

use std::path::Path;

use super::check::Verdict;
use super::package::Package;

/// How one sample fared.
pub(super) struct Row<'a> {
    pub(super) name: &'a str,
    /// Or why there is no port.
    pub(super) todos: Result<usize, &'static str>,
    pub(super) check: Option<Verdict>,
}

impl Row<'_> {
    pub(super) fn is_good(&self) -> bool {
        self.todos == Ok(0) && self.check.is_none_or(|verdict| verdict == Verdict::Same)
    }

    fn cells(&self) -> [String; 4] {
        let (result, todos) = match self.todos {
            Ok(0) => ("complete", "0".into()),
            Ok(todos) => ("unfinished", todos.to_string()),
            Err(why) => (why, "-".into()),
        };
        let check = match self.check {
            Some(Verdict::Same) => "same",
            Some(Verdict::Different) => "differs",
            Some(Verdict::OriginalUnbuilt) => "original does not build",
            Some(Verdict::PortUnbuilt) => "port does not build",
            Some(Verdict::NoPicture) => "no picture",
            None => "-",
        };
        [self.name.replace(char::is_control, "?"), result.into(), todos, check.into()]
    }
}

pub(super) fn written(package: &Package) -> String {
    let (name, folder) = (&package.name, package.folder.display());
    let modules = listed(package.modules.iter().map(AsRef::as_ref));
    let mut text = format!("Wrote the package {name} in {folder}: {modules}\n");
    let data =
        listed(package.data.iter().filter(|it| it.is_copied()).map(|it| it.relative.as_ref()));
    if !data.is_empty() {
        text += &format!("Data files: {data}\n");
    }
    let pointers = package.pointers.iter().filter(|(_, count)| *count > 0);
    let pointers: Vec<_> = pointers.map(|(form, count)| format!("{form} {count}")).collect();
    if !pointers.is_empty() {
        text += &format!("Pointers: {}\n", pointers.join(", "));
    }
    match package.todos {
        0 => text,
        1 => text + "Unfinished: 1 place could not be translated, and has a todo!\n",
        todos => {
            format!("{text}Unfinished: {todos} places could not be translated, and have a todo!\n")
        }
    }
}

fn listed<'a>(paths: impl Iterator<Item = &'a Path>) -> String {
    const SHOWN: usize = 6;
    let names: Vec<_> = paths.map(|path| path.display().to_string()).collect();
    if names.len() > SHOWN + 1 {
        return format!("{} and {} more", names[..SHOWN].join(", "), names.len() - SHOWN);
    }
    names.join(", ")
}

pub(super) fn next_step(package: &Package) -> String {
    format!("Next: {}\n", command_to_run(&package.folder))
}

fn command_to_run(folder: &Path) -> String {
    let folder = folder.to_string_lossy();
    // `cd` would take it for an option.
    let folder = format!("{}{folder}", if folder.starts_with('-') { "./" } else { "" });
    match crate::words::quoted(&folder) {
        Some(quoted) if folder != "." => format!("cd {quoted} && cargo run"),
        _ => "cargo run".into(),
    }
}

pub(super) fn table(rows: &[Row], is_checked: bool) -> String {
    let header = ["sample", "result", "todo", "check"].map(String::from);
    let lines: Vec<_> = [header].into_iter().chain(rows.iter().map(Row::cells)).collect();
    let [names, results, counts] = [0, 1, 2]
        .map(|column| lines.iter().map(|cells| cells[column].chars().count()).max().unwrap_or(0));
    let mut text = String::new();
    for [name, result, todos, check] in &lines {
        let check = if is_checked { format!("  {check}") } else { String::new() };
        text += &format!("{name:names$}  {result:results$}  {todos:>counts$}{check}\n");
    }
    let count = |is_counted: fn(&Row) -> bool| rows.iter().filter(|row| is_counted(row)).count();
    text += &format!(
        "\n{} samples: {} complete, {} unfinished ({} todo), {} not ported",
        rows.len(),
        count(|row| row.todos == Ok(0)),
        count(|row| matches!(row.todos, Ok(1..))),
        rows.iter().flat_map(|row| row.todos).sum::<usize>(),
        count(|row| row.todos.is_err()),
    );
    if is_checked {
        text += &format!(
            "; {} same, {} different, {} not compared",
            count(|row| row.check == Some(Verdict::Same)),
            count(|row| row.check == Some(Verdict::Different)),
            count(|row| !matches!(row.check, Some(Verdict::Same | Verdict::Different))),
        );
    }
    text + "\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_folder_stays_one_word_of_the_command() {
        let commands = ["torus", "a b;c", "-x", "."].map(|it| command_to_run(Path::new(it)));
        let expected = [
            "cd torus && cargo run",
            if cfg!(windows) { "cd \"a b;c\" && cargo run" } else { "cd 'a b;c' && cargo run" },
            "cd ./-x && cargo run",
            "cargo run",
        ];
        assert_eq!(commands, expected);
    }

    #[test]
    fn forms_that_no_pointer_took_are_left_out() {
        let package = Package {
            name: "a".into(),
            folder: "a".into(),
            modules: vec!["main.rs".into()],
            data: Vec::new(),
            todos: 0,
            pointers: vec![("references", 0), ("slices", 4)],
        };
        assert_eq!(written(&package), "Wrote the package a in a: main.rs\nPointers: slices 4\n");
    }

    #[test]
    fn the_table_has_a_row_for_each_sample_and_totals() {
        let rows = [
            Row { name: "cube", todos: Ok(0), check: Some(Verdict::Same) },
            Row { name: "planets", todos: Ok(2), check: Some(Verdict::Different) },
            Row { name: "x", todos: Err("not written"), check: None },
        ];
        let expected = "\
sample   result       todo  check
cube     complete        0  same
planets  unfinished      2  differs
x        not written     -  -

3 samples: 1 complete, 1 unfinished (2 todo), 1 not ported; 1 same, 1 different, 1 not compared
";
        assert_eq!(table(&rows, true), expected);
        assert_eq!(rows.each_ref().map(Row::is_good), [true, false, false]);
    }
}
