//! A safe view of the few parts of libclang that the reader needs.
//!
//! A [`Cursor`] or [`ClangType`] borrows the [`Unit`] that it came from. That, and libclang's own
//! checks for null and for the wrong kind of cursor, is what each `unsafe` block here relies on.
#![allow(non_upper_case_globals, reason = "the constants are libclang's")]
#![allow(clippy::undocumented_unsafe_blocks, reason = "the module's comment covers them all")]

use std::convert::identity;
use std::ffi::{CStr, CString, c_int};
use std::marker::PhantomData;
use std::ptr::null_mut;

use clang_sys::*;

use crate::c::Number;
use crate::source::{Sources, Span};

/// Clang sees every file under its number, so no user's path reaches a command line or a directive.
pub(super) fn virtual_path(file: usize) -> String {
    // With no drive, Windows' clang would look for an included file under its includer's folder.
    format!("{}/fixedgl/{file}.c", if cfg!(windows) { "C:" } else { "" })
}

pub(super) fn file_number(path: &str) -> Option<usize> {
    path.rsplit(['/', '\\']).next()?.strip_suffix(".c")?.parse().ok()
}

/// Loads libclang for this thread.
pub(super) fn load() -> Result<(), String> {
    let how = if cfg!(windows) {
        "run `winget install LLVM.LLVM`"
    } else if cfg!(target_os = "macos") {
        "run `xcode-select --install`, or `brew install llvm` and \
         `export LIBCLANG_PATH=$(brew --prefix llvm)/lib`"
    } else {
        let system = std::fs::read_to_string("/etc/os-release").unwrap_or_default().to_lowercase();
        let is =
            |family| system.lines().any(|line| line.starts_with("id") && line.contains(family));
        match () {
            () if is("debian") => "run `sudo apt-get install libclang1-19`",
            () if is("fedora") => "run `sudo dnf install clang-libs`",
            () if is("arch") => "run `sudo pacman -S clang`",
            () => "install your system's package of clang",
        }
    };
    let problem = match clang_sys::load() {
        Ok(()) if clang_getCursorBinaryOperatorKind::is_loaded() => return Ok(()),
        Ok(()) => "the one found is older",
        Err(_) => "none was found",
    };
    Err(format!(
        "reading C needs libclang 17 or later, and {problem}. To install it, {how}. \
         If it is in an unusual place, set LIBCLANG_PATH to its folder"
    ))
}

fn string(text: CXString) -> String {
    unsafe {
        let pointer = clang_getCString(text);
        let copy = (!pointer.is_null()).then(|| CStr::from_ptr(pointer).to_string_lossy().into());
        clang_disposeString(text);
        copy.unwrap_or_default()
    }
}

type Locate = unsafe fn(CXSourceLocation, *mut CXFile, *mut u32, *mut u32, *mut u32);

/// The file's number, and the offset in it.
fn position(location: CXSourceLocation, locate: Locate) -> Option<(usize, usize)> {
    let (mut file, mut offset) = (null_mut(), 0);
    unsafe { locate(location, &mut file, null_mut(), null_mut(), &mut offset) };
    let name = string(unsafe { clang_getFileName(file) });
    Some((file_number(&name)?, offset as usize))
}

fn span(range: CXSourceRange) -> Span {
    let ends = unsafe { [clang_getRangeStart(range), clang_getRangeEnd(range)] };
    match ends.map(|end| position(end, clang_getFileLocation)) {
        [Some((file, start)), Some((last, end))] if file == last => {
            Span { file, start, end: end.max(start + 1) }
        }
        [Some((file, start)), _] => Span { file, start, end: start + 1 },
        _ => Span::default(),
    }
}

/// One C file, parsed with all that it includes.
pub(super) struct Unit {
    index: CXIndex,
    unit: CXTranslationUnit,
}

pub(super) struct Complaint {
    pub(super) is_error: bool,
    pub(super) message: String,
    pub(super) span: Span,
    /// Where its first note points, such as at an earlier declaration.
    pub(super) related: Span,
}

impl Unit {
    pub(super) fn parse(sources: &Sources, file: usize, flags: &[String]) -> Option<Self> {
        let c_string = |text: &str| CString::new(text).ok();
        let flags: Vec<CString> = flags.iter().map(|flag| c_string(flag)).collect::<Option<_>>()?;
        let flags: Vec<_> = flags.iter().map(|flag| flag.as_ptr()).collect();
        let names = (0..sources.files.len()).map(|file| c_string(&virtual_path(file)));
        let names: Vec<CString> = names.collect::<Option<_>>()?;
        let unsaved = names.iter().zip(&sources.files).map(|(name, file)| CXUnsavedFile {
            Filename: name.as_ptr(),
            Contents: file.text.as_ptr().cast(),
            Length: file.text.len() as _,
        });
        let mut unsaved: Vec<_> = unsaved.collect();
        let mut parsed = Self { index: unsafe { clang_createIndex(0, 0) }, unit: null_mut() };
        parsed.unit = unsafe {
            clang_parseTranslationUnit(
                parsed.index,
                names[file].as_ptr(),
                flags.as_ptr(),
                flags.len() as c_int,
                unsaved.as_mut_ptr(),
                unsaved.len() as u32,
                CXTranslationUnit_DetailedPreprocessingRecord,
            )
        };
        (!parsed.unit.is_null()).then_some(parsed)
    }

    /// With what is in each namespace and `extern "C"` in the place of that.
    pub(super) fn top_level(&self) -> Vec<Cursor<'_>> {
        fn members(scope: Cursor) -> Vec<Cursor> {
            let opened = scope.children().into_iter().flat_map(|it| match it.kind() {
                CXCursor_Namespace | CXCursor_LinkageSpec => members(it),
                _ => vec![it],
            });
            opened.collect()
        }
        members(Cursor::new(unsafe { clang_getTranslationUnitCursor(self.unit) }))
    }

    pub(super) fn complaints(&self) -> Vec<Complaint> {
        let place = |diagnostic| {
            let found =
                position(unsafe { clang_getDiagnosticLocation(diagnostic) }, clang_getFileLocation);
            found.map(|(file, start)| Span { file, start, end: start + 1 }).unwrap_or_default()
        };
        let read = |number| unsafe {
            let diagnostic = clang_getDiagnostic(self.unit, number);
            let notes = clang_getChildDiagnostics(diagnostic);
            let has_note = clang_getNumDiagnosticsInSet(notes) > 0;
            let related = has_note.then(|| place(clang_getDiagnosticInSet(notes, 0)));
            let complaint = Complaint {
                is_error: clang_getDiagnosticSeverity(diagnostic) >= CXDiagnostic_Error,
                message: string(clang_getDiagnosticSpelling(diagnostic)),
                span: place(diagnostic),
                related: related.unwrap_or_default(),
            };
            clang_disposeDiagnostic(diagnostic);
            complaint
        };
        (0..unsafe { clang_getNumDiagnostics(self.unit) }).map(read).collect()
    }

    /// The parts of files that `#if` left out.
    pub(super) fn skipped(&self) -> Vec<Span> {
        unsafe {
            let list = clang_getAllSkippedRanges(self.unit);
            let spans =
                (0..(*list).count as usize).map(|at| span(*(*list).ranges.add(at))).collect();
            clang_disposeSourceRangeList(list);
            spans
        }
    }
}

impl Drop for Unit {
    fn drop(&mut self) {
        unsafe {
            clang_disposeTranslationUnit(self.unit);
            clang_disposeIndex(self.index);
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a>(CXCursor, PhantomData<&'a Unit>);

#[derive(Clone, Copy)]
pub(super) struct ClangType<'a>(CXType, PhantomData<&'a Unit>);

/// Declares methods that each pass `self` to one function of libclang, and wrap what it returns.
macro_rules! getters {
    ($($name:ident -> $result:ty = $function:ident, $wrap:expr;)*) => {$(
        pub(super) fn $name(self) -> $result {
            $wrap(unsafe { $function(self.0) })
        }
    )*};
}

impl<'a> Cursor<'a> {
    fn new(raw: CXCursor) -> Self {
        Self(raw, PhantomData)
    }

    fn unless_null(raw: CXCursor) -> Option<Self> {
        (unsafe { clang_Cursor_isNull(raw) } == 0).then(|| Self::new(raw))
    }

    getters! {
        kind -> CXCursorKind = clang_getCursorKind, identity;
        name -> String = clang_getCursorSpelling, string;
        span -> Span = clang_getCursorExtent, span;
        ty -> ClangType<'a> = clang_getCursorType, ClangType::new;
        result_type -> ClangType<'a> = clang_getCursorResultType, ClangType::new;
        underlying_type -> ClangType<'a> = clang_getTypedefDeclUnderlyingType, ClangType::new;
        enum_type -> ClangType<'a> = clang_getEnumDeclIntegerType, ClangType::new;
        referenced -> Option<Self> = clang_getCursorReferenced, Self::unless_null;
        definition -> Option<Self> = clang_getCursorDefinition, Self::unless_null;
        initialiser -> Option<Self> = clang_Cursor_getVarDeclInitializer, Self::unless_null;
        is_definition -> bool = clang_isCursorDefinition, |answer| answer != 0;
        is_function_macro -> bool = clang_Cursor_isMacroFunctionLike, |answer| answer != 0;
        storage -> CX_StorageClass = clang_Cursor_getStorageClass, identity;
        linkage -> CXLinkageKind = clang_getCursorLinkage, identity;
        binary_operator -> CXBinaryOperatorKind = clang_getCursorBinaryOperatorKind, identity;
        unary_operator -> CXUnaryOperatorKind = clang_getCursorUnaryOperatorKind, identity;
        enum_value -> i64 = clang_getEnumConstantDeclValue, identity;
        bit_offset -> i64 = clang_Cursor_getOffsetOfField, identity;
        bit_width -> Option<u32> = clang_getFieldDeclBitWidth, |width| u32::try_from(width).ok();
        hash -> u32 = clang_hashCursor, identity;
        usr -> String = clang_getCursorUSR, string;
        owner -> Self = clang_getCursorSemanticParent, Self::new;
        template -> Option<Self> = clang_getSpecializedCursorTemplate, Self::unless_null;
        is_static_method -> bool = clang_CXXMethod_isStatic, |answer| answer != 0;
        is_const_method -> bool = clang_CXXMethod_isConst, |answer| answer != 0;
        is_virtual -> bool = clang_CXXMethod_isVirtual, |answer| answer != 0;
        is_pure_virtual -> bool = clang_CXXMethod_isPureVirtual, |answer| answer != 0;
        is_defaulted -> bool = clang_CXXMethod_isDefaulted, |answer| answer != 0;
        is_copy_assignment -> bool = clang_CXXMethod_isCopyAssignmentOperator, |answer| answer != 0;
        is_move_assignment -> bool = clang_CXXMethod_isMoveAssignmentOperator, |answer| answer != 0;
        is_copy_constructor -> bool = clang_CXXConstructor_isCopyConstructor, |answer| answer != 0;
        is_move_constructor -> bool = clang_CXXConstructor_isMoveConstructor, |answer| answer != 0;
        is_default_constructor -> bool = clang_CXXConstructor_isDefaultConstructor, |it| it != 0;
        is_abstract -> bool = clang_CXXRecord_isAbstract, |answer| answer != 0;
        is_virtual_base -> bool = clang_isVirtualBase, |answer| answer != 0;
        is_dynamic_call -> bool = clang_Cursor_isDynamicCall, |answer| answer != 0;
        is_anonymous_member -> bool = clang_Cursor_isAnonymousRecordDecl, |answer| answer != 0;
        is_scoped_enum -> bool = clang_EnumDecl_isScoped, |answer| answer != 0;
    }

    pub(super) fn is_expression(self) -> bool {
        unsafe { clang_isExpression(self.kind()) != 0 }
    }

    /// Where its first token is spelled: inside the macro's definition, if it comes from one.
    pub(super) fn spelling_position(self) -> Option<(usize, usize)> {
        position(unsafe { clang_getCursorLocation(self.0) }, clang_getSpellingLocation)
    }

    pub(super) fn children(self) -> Vec<Self> {
        extern "C" fn push(child: CXCursor, _: CXCursor, list: CXClientData) -> CXChildVisitResult {
            unsafe { (*list.cast::<Vec<CXCursor>>()).push(child) };
            CXChildVisit_Continue
        }
        let mut list = Vec::<CXCursor>::new();
        unsafe { clang_visitChildren(self.0, push, (&raw mut list).cast()) };
        list.into_iter().map(Self::new).collect()
    }

    /// A function's parameters, or a call's arguments.
    pub(super) fn parameters(self) -> Vec<Self> {
        let count = unsafe { clang_Cursor_getNumArguments(self.0) }.max(0) as u32;
        (0..count).map(|at| Self::new(unsafe { clang_Cursor_getArgument(self.0, at) })).collect()
    }

    pub(super) fn expressions(self) -> Vec<Self> {
        self.children().into_iter().filter(|child| child.is_expression()).collect()
    }

    /// The expression without the implicit steps around it, which cover the same text.
    pub(super) fn as_written(self) -> Self {
        match (self.kind() == CXCursor_UnexposedExpr).then(|| self.expressions()).as_deref() {
            Some(&[inner]) if inner.span() == self.span() => inner.as_written(),
            _ => self,
        }
    }

    pub(super) fn evaluate(self) -> Option<Number> {
        unsafe {
            let result = clang_Cursor_Evaluate(self.0);
            if result.is_null() {
                return None;
            }
            let number = match clang_EvalResult_getKind(result) {
                CXEval_Int if clang_EvalResult_isUnsignedInt(result) != 0 => {
                    Some(Number::Int(clang_EvalResult_getAsUnsigned(result).into()))
                }
                CXEval_Int => Some(Number::Int(clang_EvalResult_getAsLongLong(result).into())),
                CXEval_Float => Some(Number::Float(clang_EvalResult_getAsDouble(result))),
                _ => None,
            };
            clang_EvalResult_dispose(result);
            number
        }
    }
}

impl<'a> ClangType<'a> {
    fn new(raw: CXType) -> Self {
        Self(raw, PhantomData)
    }

    getters! {
        name -> String = clang_getTypeSpelling, string;
        canonical -> Self = clang_getCanonicalType, Self::new;
        named -> Self = clang_Type_getNamedType, Self::new;
        pointee -> Self = clang_getPointeeType, Self::new;
        element -> Self = clang_getArrayElementType, Self::new;
        result -> Self = clang_getResultType, Self::new;
        declaration -> Cursor<'a> = clang_getTypeDeclaration, Cursor::new;
        length -> usize = clang_getArraySize, |n| usize::try_from(n).unwrap_or(0);
        size -> usize = clang_Type_getSizeOf, |n| usize::try_from(n).unwrap_or(0);
        align -> usize = clang_Type_getAlignOf, |n| usize::try_from(n).unwrap_or(1);
        is_const -> bool = clang_isConstQualifiedType, |answer| answer != 0;
        is_variadic -> bool = clang_isFunctionTypeVariadic, |answer| answer != 0;
    }

    pub(super) fn kind(self) -> CXTypeKind {
        self.0.kind
    }

    pub(super) fn template_argument(self, index: u32) -> Self {
        Self::new(unsafe { clang_Type_getTemplateArgumentAsType(self.0, index) })
    }

    /// What it refers to, if it is a reference.
    pub(super) fn referent(self) -> Option<Self> {
        let is_reference =
            |ty: &Self| matches!(ty.kind(), CXType_LValueReference | CXType_RValueReference);
        [self, self.canonical()].into_iter().find(is_reference).map(Self::pointee)
    }

    pub(super) fn parameters(self) -> Vec<Self> {
        let count = unsafe { clang_getNumArgTypes(self.0) }.max(0) as u32;
        (0..count).map(|at| Self::new(unsafe { clang_getArgType(self.0, at) })).collect()
    }

    /// Unlike a record's children, these include the members that have no name.
    pub(super) fn fields(self) -> Vec<Cursor<'a>> {
        extern "C" fn push(field: CXCursor, list: CXClientData) -> CXVisitorResult {
            unsafe { (*list.cast::<Vec<CXCursor>>()).push(field) };
            CXVisit_Continue
        }
        let mut list = Vec::<CXCursor>::new();
        unsafe { clang_Type_visitFields(self.0, push, (&raw mut list).cast()) };
        list.into_iter().map(Cursor::new).collect()
    }
}
