//! Files.

use crate::{refusal, scratch};
use fixedgl_runtime::*;

#[test]
fn reading_and_writing_share_one_position() {
    let file = tmpfile();
    fprintf(file, "one %d\ntwo\n", *args![1]);
    assert_eq!(fwrite(&[1.5_f32, 2.5], 4, 2, file), 2);
    rewind(file);
    let mut line = [0_u8; 16];
    assert!(fgets(&mut line, 16, file));
    assert_eq!((text(&line), ftell(file)), ("one 1\n".into(), 6));
    fputc(b'T', file);
    fseek(file, -1, 1);
    assert_eq!([fgetc(file), ungetc(b'x', file), ftell(file) as i32], [84, 120, 6]);
    assert!(fgets(&mut line, 3, file) && text(&line) == "xw");

    let mut floats = [0.0_f32; 3];
    fseek(file, -8, 2);
    assert_eq!((feof(file), fread(&mut floats, 4, 3, file), feof(file)), (0, 2, 1));
    assert_eq!((floats, fgets(&mut line, 16, file), getc(file)), ([1.5, 2.5, 0.0], false, -1));
    assert_eq!(fclose(file), 0);
    assert!(refusal(|| fgetc(file)).contains("closed"));
}

#[test]
fn a_scan_leaves_what_it_does_not_match() {
    let (file, mut number, mut sum) = (tmpfile(), 0, 0);
    (0..5000).for_each(|number| _ = fprintf(file, "%d ", *args![number]));
    fputs("end", file);
    rewind(file);
    while fscanf(file, "%d", &mut [&mut number]) == 1 {
        sum += number;
    }
    assert_eq!((sum, fgetc(file)), (4999 * 2500, b'e'.into()));
    assert_eq!([fscanf(file, "%*s", &mut []), fscanf(file, "%d", &mut [&mut number])], [0, -1]);
}

#[test]
fn modes_and_names_from_windows() {
    let folder = scratch("Data");
    std::fs::create_dir_all(&folder).unwrap();
    let name = format!("{folder}/Model.TXT");
    for (mode, part) in [("w", "old"), ("wb", "ab"), ("at", "cd"), ("r+", "X")] {
        let file = fopen(&name, mode);
        fputs(part, file);
        fclose(file);
    }
    let (file, mut bytes) = (fopen(&scratch("data\\model.txt"), "r"), [0_u8; 8]);
    assert_eq!((fread(&mut bytes, 1, 8, file), text(&bytes)), (4, "Xbcd".into()));
    assert_eq!([ferror(file), fputc(0, file), ferror(file)], [0, -1, 1]);
    assert!(fopen(&name, "wx").is_null() && fopen(&name, "?").is_null());
    fclose(file);
    assert_eq!([remove(&name), remove(&folder), remove(&name)], [0, 0, -1]);
    assert_eq!(text(strerror(errno().get())), "No such file or directory");
}
