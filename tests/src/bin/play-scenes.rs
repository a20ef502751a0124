//! Plays the scenes of `tests/tests/scenes` on the safe Rust API, as `tests/c/scenes.c` does in C.
//!
//! Standard input has a call on each line, and an empty line after each scene:
//!
//! ```text
//! glLightfv 16384 4611 f:0,0,1,0      numbers, and an array with the letter of its type
//! glVertexPointer 3 5126 0 @12        an offset into a buffer
//! ```
//!
//! Each scene gets a new context. Standard output then gets a line of numbers for each result and
//! each array that a call may write to, an empty line, and the RGBA picture, bottom row first.
//!
//! With `--c-calls` it prints the table of calls for the C player instead.

use std::io::{BufRead, Write};

use fixedgl::args::Number;
use fixedgl::gl::*;
use fixedgl_glut::Headless;

const SIZE: usize = 128;

/// Reads an answer once the scene is over.
type Answer = Box<dyn Fn() -> Vec<f64>>;

/// Declares the calls by their parameters: an `i`nteger, a `f`loat, a `v`ector of numbers, a
/// `p`ointer to data or an offset, an `o`utput of numbers, `O` for an output of bytes, and `k` for
/// an output that OpenGL keeps. `->` marks those with a result.
macro_rules! calls {
    ($($parameters:tt: $($name:ident)*;)*) => {
        fn play(name: &str, words: &[&str], answers: &mut Vec<Answer>) {
            let mut words = words.iter().copied();
            match name {
                $($(stringify!($name) => call!($name, words, answers, $parameters, []),)*)*
                _ => panic!("{name} is not in the table of calls"),
            }
            assert_eq!(words.next(), None, "{name} has too many arguments");
        }

        const TABLE: &[(&str, &[&str])] = &[$((stringify!($parameters), &[$(stringify!($name)),*])),*];
    };
}

/// Takes the parameters one by one, and collects the arguments in the square brackets.
macro_rules! call {
    ($name:ident, $words:ident, $answers:ident, (), [$($done:expr),*]) => { $name($($done),*) };
    ($name:ident, $words:ident, $answers:ident, (->), [$($done:expr),*]) => {{
        let result = $name($($done),*).to();
        $answers.push(Box::new(move || vec![result]));
    }};
    ($name:ident, $words:ident, $answers:ident, ($kind:ident $($rest:tt)*), [$($done:expr),*]) => {{
        let word = $words.next().expect(concat!(stringify!($name), " needs more arguments"));
        macro_rules! then {
            ($argument:expr) => { call!($name, $words, $answers, ($($rest)*), [$($done,)* $argument]) };
        }
        argument!($kind, word, $answers, then)
    }};
}

macro_rules! argument {
    (i, $word:ident, $answers:ident, $then:ident) => {
        $then!(number($word) as i64)
    };
    (f, $word:ident, $answers:ident, $then:ident) => {
        $then!(number($word))
    };
    (v, $word:ident, $answers:ident, $then:ident) => {
        $then!(&numbers::<f64>($word))
    };
    (p, $word:ident, $answers:ident, $then:ident) => {
        match $word.strip_prefix('@') {
            Some(offset) => $then!(Offset(number(offset) as usize)),
            None => $then!(&bytes($word)),
        }
    };
    (o, $word:ident, $answers:ident, $then:ident) => {{
        let mut room = numbers::<f32>($word);
        $then!(&mut room);
        $answers.push(Box::new(move || widened(&room)));
    }};
    (O, $word:ident, $answers:ident, $then:ident) => {{
        let mut room = bytes($word);
        $then!(&mut room);
        $answers.push(Box::new(move || widened(&room)));
    }};
    (k, $word:ident, $answers:ident, $then:ident) => {{
        let room = SharedArray::new(numbers($word));
        $then!(&room);
        $answers.push(Box::new(move || widened(&room.read())));
    }};
}

calls! {
    (): glEnd glEndList glInitNames glLoadIdentity glPopAttrib glPopClientAttrib glPopMatrix
        glPopName glPushMatrix;
    (->): glGetError;
    (i ->): glRenderMode;
    (i): glActiveTexture glArrayElement glBegin glBlendEquation glCallList glClear glClearStencil
        glClientActiveTexture glCullFace glDepthFunc glDepthMask glDisable glDisableClientState
        glEdgeFlag glEnable glEnableClientState glEvalPoint1 glFrontFace glListBase glLoadName
        glLogicOp glMatrixMode glPushAttrib glPushClientAttrib glPushName glShadeModel
        glStencilMask;
    (f): glClearDepth glEvalCoord1f glFogCoordf glLineWidth glPassThrough glPointSize;
    (v): glColor3fv glColor4fv glColor4ubv glLoadMatrixf glMultMatrixf glMultTransposeMatrixd
        glNormal3dv glNormal3fv glRasterPos3fv glSecondaryColor3fv glTexCoord2fv glTexCoord4fv
        glVertex2fv glVertex3dv glVertex3fv glVertex4fv glWindowPos3fv;
    (p): glPolygonStipple;
    (i i): glBindBuffer glBindTexture glBlendFunc glColorMaterial glEvalPoint2 glFogi glHint
        glLightModeli glLineStipple glNewList glPixelStorei glPolygonMode;
    (i f): glAccum glAlphaFunc glFogf glPixelTransferf glPointParameterf;
    (i v): glClipPlane glFogfv glLightModelfv glMultiTexCoord4fv glPointParameterfv;
    (i p): glEdgeFlagPointer;
    (i o): glGetFloatv;
    (i k): glSelectBuffer;
    (f f): glDepthRange glEvalCoord2f glPixelZoom glPolygonOffset;
    (i i i): glDrawArrays glEvalMesh1 glStencilFunc glStencilOp glTexEnvi glTexGeni glTexParameteri;
    (i i f): glLightf glMaterialf glTexEnvf glTexParameterf;
    (i i v): glLightfv glLightiv glMaterialfv glTexEnvfv glTexGenfv glTexParameterfv;
    (i i p): glCallLists glFogCoordPointer glInterleavedArrays glNormalPointer;
    (i i o): glGetLightfv glGetMaterialfv;
    (i i k): glFeedbackBuffer;
    (i f f): glMapGrid1f;
    (f f f): glColor3f glNormal3f glScalef glTranslatef glVertex3f;
    (i i i i): glBlendFuncSeparate glColorMask glScissor glViewport;
    (i i i p): glBufferSubData glColorPointer glDrawElements glSecondaryColorPointer
        glTexCoordPointer glVertexPointer;
    (i i p i): glBufferData;
    (i v v i): glMultiDrawArrays;
    (f f f f): glBlendColor glClearColor glRectf glRotatef;
    (i i i i i): glCopyPixels glEvalMesh2;
    (i i i i p): glDrawPixels;
    (f f f f f f): glFrustum glOrtho;
    (i f f i f f): glMapGrid2f;
    (i f f i i v): glMap1f;
    (i i i i i p): glDrawRangeElements;
    (i i f f f f p): glBitmap;
    (i i i i i i O): glReadPixels;
    (i i i i i i i i): glCopyTexImage2D glCopyTexSubImage2D;
    (i i i i i i i p): glTexImage1D;
    (i i i i i i i i p): glTexImage2D glTexSubImage2D;
    (i i i i i i i i i p): glTexImage3D;
    (i f f i i f f i i v): glMap2f;
}

fn number(word: &str) -> f64 {
    word.parse().unwrap_or_else(|_| panic!("{word} is not a number"))
}

fn numbers<T: Number>(array: &str) -> Vec<T> {
    array[2..].split_terminator(',').map(|word| number(word).to()).collect()
}

fn widened<T: Number>(values: &[T]) -> Vec<f64> {
    values.iter().map(|value| value.to()).collect()
}

fn bytes(array: &str) -> Vec<u8> {
    fn of<T: Number + bytemuck::Pod>(array: &str) -> Vec<u8> {
        bytemuck::cast_slice(&numbers::<T>(array)).to_vec()
    }
    match &array[..2] {
        "b:" => of::<i8>(array),
        "B:" => of::<u8>(array),
        "s:" => of::<i16>(array),
        "S:" => of::<u16>(array),
        "i:" => of::<i32>(array),
        "I:" => of::<u32>(array),
        "f:" => of::<f32>(array),
        "d:" => of::<f64>(array),
        _ => panic!("{array} is not an array"),
    }
}

fn print_c_calls() {
    for (parameters, names) in TABLE {
        let kinds = parameters.chars().filter(char::is_ascii_alphabetic);
        let arguments = kinds.enumerate().map(|(at, kind)| match kind {
            'i' | 'f' => format!("number(words[{at}])"),
            'v' | 'p' => format!("pointer(words[{at}])"),
            _ => format!("output(words[{at}])"),
        });
        let arguments = arguments.collect::<Vec<_>>().join(", ");
        let keep = if parameters.contains("->") { "result" } else { "" };
        for name in *names {
            println!("CALL({name}, {keep}({name}({arguments})))");
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if std::env::args().any(|argument| argument == "--c-calls") {
        print_c_calls();
        return Ok(());
    }
    let mut lines = std::io::stdin().lock().lines().map_while(Result::ok).peekable();
    while lines.peek().is_some() {
        let (headless, mut answers) = (Headless::new(SIZE, SIZE)?, Vec::new());
        for line in lines.by_ref().take_while(|line| !line.is_empty()) {
            let words: Vec<&str> = line.split(' ').collect();
            play(words[0], &words[1..], &mut answers);
        }
        let mut reply = Vec::new();
        for answer in answers {
            answer().iter().try_for_each(|value| write!(reply, "{value} "))?;
            writeln!(reply)?;
        }
        writeln!(reply)?;
        headless.picture().rgba().chunks(4 * SIZE).rev().for_each(|row| reply.extend(row));
        std::io::stdout().write_all(&reply)?;
        std::io::stdout().flush()?;
    }
    Ok(())
}
