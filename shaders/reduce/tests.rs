use super::known::Known;
use super::{preprocess, simplify, tokens};

/// What becomes of a shader, on one line.
fn left_of(source: &str) -> String {
    let text = simplify(&format!("#version 410\n{source}"));
    text.split_whitespace().skip(2).collect::<Vec<_>>().join(" ")
}

/// What becomes of the body of `main`.
fn body(statements: &str) -> String {
    let text = left_of(&format!(
        "#define TWO 2\nconst bool YES = true, NO = false;\nconst int[] LIST = int[](0, TWO);\n\
         struct Pair {{ int first; ivec2 second; }};\nbool sure(int a) {{ return !NO || a > 1; }}\n\
         void main() {{ {statements} }}"
    ));
    text.split_once("main() {").unwrap().1.trim_end_matches('}').trim().into()
}

#[test]
fn what_depends_on_constants_is_decided() {
    for (given, left) in [
        ("a = NO ? b : YES ? c : d;", "a = c;"),
        ("a = b ? NO ? c : d : e;", "a = b ? d : e;"),
        ("a = 2.0 * (YES ? b + c : d);", "a = 2.0 * (b + c);"),
        ("a = b || NO; c = YES && d; e = f && NO;", "a = b; c = d; e = false;"),
        ("f(LIST[1] == TWO ? a : b, (LIST[0] >> i & 1) != 0 ? c : d);", "f(a, d);"),
        ("a = b[4 * TWO + 1]; c = d - 1 + 2;", "a = b[9]; c = d - 1 + 2;"),
        ("a = Pair(1, ivec2(3, 4)).second.y + Pair(1, ivec2(3, 4)).second[0];", "a = 7;"),
        ("a = ivec2(0, 0) == ivec2(0); b = ivec2(0, 1) == ivec2(0);", "a = true; b = false;"),
        ("if (NO) a(); else if (b) c(); else d();", "if (b) c(); else d();"),
        ("if (a) b(); else if (NO) c();", "if (a) b();"),
        ("if (a) if (NO) b(); c();", "c();"),
        ("if (sure(a)) { b(); c(); } else d();", "b(); c();"),
        ("a(); if (YES) return; b();", "a(); return;"),
        ("int a = 1; f(a);", "f(1);"),
        ("int a = 1; if (b) a++; f(a);", "int a = 1; if (b) a++; f(a);"),
    ] {
        assert_eq!(body(given), left, "{given}");
    }
}

#[test]
fn a_block_keeps_its_braces_if_its_names_would_clash() {
    assert_eq!(body("if (YES) { int a = b; f(a); } g(a);"), "{ int a = b; f(a); } g(a);");
}

#[test]
fn unused_variables_go() {
    assert_eq!(body("vec2 a = b, c = a, d = e; float s = c.x; f(d);"), "vec2 d = e; f(d);");
}

#[test]
fn a_function_is_copied_for_its_constants_or_written_in_place() {
    let source = "float f(int n, float a, float b) { return n == 0 ? a : n == 1 ? a * a : a + b; }\n\
                  void main() { g(f(0, x, y), f(1, x, y), f(2, x, y), f(1, y, x)); }";
    let left = "float f0(float a) { return a * a; } float f1(float a, float b) { return a + b; } \
                void main() { g(x, f0(x), f1(x, y), f0(y)); }";
    assert_eq!(left_of(source), left);
}

#[test]
fn a_sampler_picks_its_overload() {
    let left = left_of(
        "uniform sampler2D a; uniform sampler3D b;\n\
         void f(sampler2D s) { plane(s); } void f(sampler3D s) { volume(s); }\n\
         void main() { f(b); f(a); }",
    );
    assert!(left.contains("void f0() { volume(b); } void f1() { plane(a); }"), "{left}");
}

#[test]
fn the_preprocessor_picks_branches_and_expands_macros() {
    let given = "\n#define CALL(n, m) n(m, mm);\n#if TWO > 2 || defined(THREE)\na();\n\
                 #elif defined(TWO)\n#ifdef THREE\nb();\n#else\nCALL(f1, 2) CALL(f3, g(4, 5))\n#endif\n\
                 #else\nc();\n#endif\n";
    assert_eq!(body(given), "f1(2, mm); f3(g(4, 5), mm);");
}

#[test]
fn a_macro_may_stand_for_another() {
    assert_eq!(body("\n#define INNER g\n#define OUTER INNER\nOUTER(1);\n"), "g(1);");
}

#[test]
fn unused_declarations_go_with_their_comments() {
    let source = "#version 410\n// ---- Gone.\n\nin float a; // A.\n\n// ---- Kept.\n\n\
                  // B.\nfloat b() { return a; }\n\n// C.\nuniform C { float c; }; // Too.\n\n\
                  void main() { f(c, d.a); }\n";
    let left = "#version 410\n\n// ---- Kept.\n\n// C.\nuniform C { float c; }; // Too.\n\n\
                void main() { f(c, d.a); }\n";
    assert_eq!(simplify(source), left);
}

/// On Mesa, Firefox links no program with more.
#[test]
fn no_vertex_stage_has_more_than_16_inputs_with_the_built_in_ones() {
    let stage = crate::VERTEX.concat().replace("\r\n", "\n").replace("\\\n", "");
    for [lines, strided, instances] in [[0, 0, 0], [0, 0, 1], [2, 0, 1], [2, 1, 1]] {
        let source = format!(
            "#define NONE 0\n#define OBJECT_TABLE 1\n#define LINES {lines}\n\
             #define STRIDED {strided}\n#define INSTANCES {instances}\n{stage}"
        );
        let text = tokens::text(&preprocess::run(&source, &mut Known::default()));
        let code = String::from_iter(text.lines().filter(|line| !line.trim().starts_with("//")));
        let built_in =
            ["gl_VertexID", "gl_InstanceID"].map(|name| usize::from(code.contains(name)));
        let count = code.matches("layout(location").count() + built_in[0] + built_in[1];
        assert!((14..=16).contains(&count), "{count} with {:?}", [lines, strided, instances]);
    }
}
