//! GLSL as trees of tokens, which keep the space and comments around them.

/// A word, a number, an operator, a directive, or a bracket with all that it encloses.
#[derive(Clone, Debug, Default)]
pub(super) struct Token {
    /// Space, and comments on lines of their own.
    pub(super) before: String,
    pub(super) text: String,
    /// A comment on the rest of the line.
    after: String,
    /// What an opening bracket encloses, and its closing bracket.
    pub(super) inner: Option<(Vec<Token>, Box<Token>)>,
}

impl Token {
    pub(super) fn new(text: &str) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub(super) fn is_word(&self) -> bool {
        self.text.starts_with(|first: char| first.is_alphabetic() || first == '_')
    }

    pub(super) fn is_number(&self) -> bool {
        self.text.starts_with(|first: char| first.is_numeric())
    }

    pub(super) fn is_any(&self, texts: &[&str]) -> bool {
        texts.contains(&self.text.as_str())
    }

    pub(super) fn contents(&self) -> &[Token] {
        self.inner.as_ref().map_or(&[], |(contents, _)| contents)
    }

    /// A copy with what the bracket encloses changed.
    pub(super) fn map_contents(&self, change: impl FnOnce(&[Token]) -> Vec<Token>) -> Self {
        let inner = self.inner.as_ref().map(|(inside, close)| (change(inside), close.clone()));
        Self {
            inner,
            before: self.before.clone(),
            text: self.text.clone(),
            after: self.after.clone(),
        }
    }

    /// Moves it, and all within, one level to the left.
    pub(super) fn dedent(&mut self) {
        self.before = self.before.replace("\n    ", "\n");
        if let Some((contents, close)) = &mut self.inner {
            contents.iter_mut().chain([&mut **close]).for_each(Self::dedent);
        }
    }
}

impl PartialEq<str> for Token {
    fn eq(&self, text: &str) -> bool {
        self.text == text
    }
}

pub(super) fn parse(mut source: &str) -> Vec<Token> {
    enclosed(&mut source).0
}

/// The tokens up to a closing bracket or the end, and that bracket.
fn enclosed(source: &mut &str) -> (Vec<Token>, Box<Token>) {
    let mut tokens = Vec::new();
    loop {
        let mut token = next(source);
        match token.text.as_str() {
            "" | ")" | "]" | "}" => return (tokens, token.into()),
            "(" | "[" | "{" => token.inner = Some(enclosed(source)),
            _ => {}
        }
        tokens.push(token);
    }
}

fn next(source: &mut &str) -> Token {
    const PAIRS: [&str; 15] =
        ["&&", "||", "==", "!=", "<=", ">=", "<<", ">>", "+=", "-=", "*=", "/=", "|=", "++", "--"];
    let line = |text: &str| text.find('\n').unwrap_or(text.len());
    let mut rest = source.trim_start();
    while rest.starts_with("//") {
        rest = rest[line(rest)..].trim_start();
    }
    let before = source[..source.len() - rest.len()].into();
    let length = match rest.chars().next() {
        _ if PAIRS.iter().any(|pair| rest.starts_with(pair)) => 2,
        Some('#') => line(rest),
        Some(first) if first.is_alphanumeric() || first == '_' => {
            let goes_on =
                |c: char| c.is_alphanumeric() || c == '_' || c == '.' && first.is_numeric();
            rest.find(|c| !goes_on(c)).unwrap_or(rest.len())
        }
        first => first.map_or(0, char::len_utf8),
    };
    let (text, rest) = rest.split_at(length);
    let has_comment = rest.trim_start_matches(' ').starts_with("//");
    let (after, rest) = rest.split_at(if has_comment { line(rest) } else { 0 });
    *source = rest;
    Token { before, text: text.into(), after: after.into(), inner: None }
}

pub(super) fn text(tokens: &[Token]) -> String {
    let one = |token: &Token| {
        let inner = token.inner.as_ref().map_or(String::new(), |(contents, close)| {
            text(contents) + &text(std::slice::from_ref(close))
        });
        format!("{}{}{}{inner}", token.before, token.text, token.after)
    };
    tokens.iter().map(one).collect()
}

/// `tokens`, moved to where `place` stood.
pub(super) fn in_place_of(place: &[Token], mut tokens: Vec<Token>) -> Vec<Token> {
    if let (Some(place), Some(first)) = (place.first(), tokens.first_mut()) {
        first.before.clone_from(&place.before);
    }
    tokens
}

/// The parts of a list.
pub(super) fn commas(list: &[Token]) -> impl Iterator<Item = &[Token]> {
    list.split(|token| token == ",").filter(|part| !part.is_empty())
}

/// A list of these parts.
pub(super) fn joined<'a>(parts: impl IntoIterator<Item = &'a [Token]>) -> Vec<Token> {
    let mut list = parts.into_iter().collect::<Vec<_>>().join(&Token::new(","));
    list.iter_mut().take(1).for_each(|first| first.before.clear());
    list
}

fn is_field(tokens: &[Token], at: usize) -> bool {
    at > 0 && tokens[at - 1] == *"."
}

/// Whether `name` occurs at any depth, other than as a field.
pub(super) fn mentions(tokens: &[Token], name: &str) -> bool {
    let is_here = |at| tokens[at] == *name && !is_field(tokens, at);
    (0..tokens.len()).any(|at| is_here(at) || mentions(tokens[at].contents(), name))
}

/// `tokens` with each mention of a name replaced by its value.
pub(super) fn substituted(tokens: &[Token], values: &[(&str, &[Token])]) -> Vec<Token> {
    let one = |at: usize| match values.iter().find(|(name, _)| tokens[at] == **name) {
        Some((_, value)) if !is_field(tokens, at) => in_place_of(&tokens[at..], value.to_vec()),
        _ => vec![tokens[at].map_contents(|contents| substituted(contents, values))],
    };
    (0..tokens.len()).flat_map(one).collect()
}
