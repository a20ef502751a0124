//! The encodings and line ends that C files come in.

/// Undoes what editors add: UTF-16, a byte-order mark, other line ends and DOS's end-of-file mark.
pub(super) fn plain_text(bytes: &[u8]) -> Vec<u8> {
    let utf_16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = rest.as_chunks().0.iter().map(|pair| unit(*pair)).collect();
        String::from_utf16_lossy(&units).into_bytes()
    };
    let bytes = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf_16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf_16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => rest.to_vec(),
    };
    let end = bytes.iter().rposition(|byte| !matches!(byte, 0 | 0x1A)).map_or(0, |last| last + 1);
    let mut text = Vec::with_capacity(end + 1);
    for (at, &byte) in bytes[..end].iter().enumerate() {
        match byte {
            b'\r' if bytes.get(at + 1) == Some(&b'\n') => {}
            b'\r' => text.push(b'\n'),
            _ => text.push(byte),
        }
    }
    text.push(b'\n');
    text
}

/// Reads UTF-8, or Latin-1 if the bytes are not that.
pub fn decode(bytes: &[u8]) -> String {
    str::from_utf8(bytes)
        .map_or_else(|_| bytes.iter().map(|&byte| char::from(byte)).collect(), String::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let saved: [&[u8]; 5] =
            [b"a\r\nb", b"a\rb", b"\xEF\xBB\xBFa\nb", b"a\nb\x1A", b"\xFF\xFEa\0\n\0b\0"];
        for bytes in saved {
            assert_eq!(plain_text(bytes), b"a\nb\n");
        }
    }

    #[test]
    fn text_that_is_not_utf_8_is_latin_1() {
        assert_eq!([decode(b"caf\xE9"), decode("café".as_bytes())], ["café"; 2]);
    }
}
