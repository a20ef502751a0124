//! Which version of a library a program is written for, where two have headers of one name.

use std::collections::HashSet;

use fixedgl_toolkits::__private::Toolkit;

use super::Library;
use crate::source::lexer::{self, Class};

fn words<'a>(texts: impl Iterator<Item = &'a [u8]>) -> HashSet<&'a [u8]> {
    let tokens = texts.flat_map(lexer::tokens);
    tokens.filter(|token| token.class == Class::Word).map(|token| token.text).collect()
}

impl Library {
    /// The modules to prefer. The names that only one version has decide, if the program's `texts`
    /// use those of one alone, and then the folders in the `included` paths. Otherwise it is the
    /// version with more of the names, or the later one.
    pub(crate) fn versions(&self, included: &[String], texts: &[&[u8]]) -> Vec<&'static str> {
        let (mut chosen, mut used) = (Vec::new(), None);
        for path in included {
            let rivals = self.headers_named(path).filter_map(|it| self.headers[it].toolkit);
            let rivals: Vec<&Toolkit> = rivals.collect();
            if rivals.len() < 2 || rivals.iter().any(|it| chosen.contains(&it.module)) {
                continue;
            }
            let used = used.get_or_insert_with(|| words(texts.iter().copied()));
            let evidence = |toolkit: &&Toolkit| {
                let folder = toolkit.header.lines().find_map(|it| it.strip_prefix(" //: folder "));
                let is_in_folder = |path: &String| {
                    let parent = path.rsplit('/').nth(1);
                    parent.zip(folder).is_some_and(|(one, other)| one.eq_ignore_ascii_case(other))
                };
                let has = |it: &Toolkit| words([it.header.as_bytes()].into_iter());
                let others = rivals.iter().filter(|it| it.module != toolkit.module);
                let own = others.fold(has(toolkit), |own, other| &own - &has(other));
                let count = own.intersection(used).filter(|name| name.contains(&b'_')).count();
                (count > 0, included.iter().any(is_in_folder), count)
            };
            chosen.extend(rivals.iter().copied().max_by_key(evidence).map(|it| it.module));
        }
        chosen
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sdls_version_goes_by_names_and_then_by_folder() {
        let library = Library::new();
        let both = "SDL_SetVideoMode SDL_CreateWindow SDL_GL_SwapWindow";
        for (path, text, expected) in [
            ("SDL.h", "SDL_Init SDL_SetVideoMode", "sdl1"),
            ("sdl.h", "SDL_Init SDL_CreateWindow", "sdl2"),
            ("SDL/SDL.h", "SDL_CreateWindow /* not SDL_SetVideoMode */", "sdl2"),
            ("SDL/SDL_image.h", "IMG_Load", "sdl1"),
            ("include/SDL/SDL.h", both, "sdl1"),
            ("SDL.h", both, "sdl2"),
            ("SDL2/SDL.h", "SDL_Init", "sdl2"),
        ] {
            assert_eq!(library.versions(&[path.into()], &[text.as_bytes()]), [expected], "{path}");
        }
    }
}
