//! Matches a file's name against what a program could make of a `printf` format.

/// More would be no file's name, and slow to match.
const MOST_CONVERSIONS: usize = 4;

pub(crate) struct Pattern(Vec<Piece>);

#[derive(Clone, Copy, PartialEq)]
enum Piece {
    Letter(char),
    AnyLetter,
    Number { radix: u32 },
    Text,
}

impl Pattern {
    /// `None` if it has no conversion, or one that no name is made with.
    pub(crate) fn parse(format: &str) -> Option<Self> {
        let (mut letters, mut pieces) = (format.chars(), Vec::new());
        while let Some(letter) = letters.next() {
            pieces.push(match letter {
                '%' => match letters.find(|it| !"0123456789.*-+#hlz".contains(*it))? {
                    '%' => Piece::Letter('%'),
                    'c' => Piece::AnyLetter,
                    'd' | 'i' | 'u' | 'o' => Piece::Number { radix: 10 },
                    'x' | 'X' => Piece::Number { radix: 16 },
                    's' => Piece::Text,
                    _ => return None,
                },
                _ => Piece::Letter(letter),
            });
        }
        let conversions = pieces.iter().filter(|piece| !matches!(piece, Piece::Letter(_))).count();
        (1..=MOST_CONVERSIONS).contains(&conversions).then_some(Self(pieces))
    }

    /// Whether it is more like a message, as `%s` and `%d.%d` are, than like a name.
    pub(crate) fn is_vague(&self) -> bool {
        let is_word = |piece: &Piece| matches!(piece, Piece::Letter(it) if it.is_alphanumeric());
        let least = if self.0.contains(&Piece::Text) { 2 } else { 1 };
        self.0.iter().filter(|piece| is_word(piece)).count() < least
    }

    /// The program's spelling of `name`, which may differ in letter case.
    pub(crate) fn spelling_of(&self, name: &str) -> Option<String> {
        spell(&self.0, name)
    }
}

fn spell(pieces: &[Piece], name: &str) -> Option<String> {
    let Some((&piece, later)) = pieces.split_first() else {
        return name.is_empty().then(String::new);
    };
    let fits = |&(start, letter): &(usize, char)| match piece {
        Piece::Letter(wanted) => start == 0 && wanted.eq_ignore_ascii_case(&letter),
        Piece::AnyLetter => start == 0,
        Piece::Number { radix } => letter.is_digit(radix),
        Piece::Text => true,
    };
    name.char_indices().take_while(fits).find_map(|(start, letter)| {
        let (matched, rest) = name.split_at(start + letter.len_utf8());
        let rest = spell(later, rest)?;
        Some(match piece {
            Piece::Letter(wanted) => format!("{wanted}{rest}"),
            _ => format!("{matched}{rest}"),
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_conversion_matches_what_it_prints() {
        let spelling = |format, name| Pattern::parse(format).unwrap().spelling_of(name);
        assert_eq!(spelling("tex%02d.bmp", "TEX07.BMP").unwrap(), "tex07.bmp");
        assert_eq!(spelling("%s_%c%lx.rgb", "é_y_zff.rgb").unwrap(), "é_y_zff.rgb");
        for name in ["tex.bmp", "texa.bmp", "tex1.bmp~"] {
            assert_eq!(spelling("tex%d.bmp", name), None);
        }
    }

    #[test]
    fn a_message_is_no_name() {
        assert!(["plain", "100%", "%f fps"].iter().all(|text| Pattern::parse(text).is_none()));
        let vague = ["%s", "%d", "%s.%s", "%ss", "%s.bmp", "m%d"];
        let vague = vague.map(|text| Pattern::parse(text).unwrap().is_vague());
        assert_eq!(vague, [true, true, true, true, false, false]);
    }
}
