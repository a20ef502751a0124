//! Makes a struct of a class: its bases, its tag, its layout and its comments.

use clang_sys::*;

use super::declarations::is_class;
use crate::c::{Comment, Field, Node, RecordId, Type};
use crate::read::clang::Cursor;
use crate::read::classes::Class;
use crate::read::reader::Reader;
use crate::source::Span;

fn members_of(definition: Cursor) -> Vec<Cursor> {
    Some(definition.children())
        .filter(|it| !it.is_empty())
        .or_else(|| Some(definition.template()?.children()))
        .unwrap_or_default()
}

fn hidden_field(name: &str, ty: Type) -> Field {
    Field { name: name.into(), ty, bit_offset: 0, bit_width: None, comments: Vec::new() }
}

/// `std::pair<int, Point *>` is `pair_int_Point`.
fn instance_name(spelling: &str) -> String {
    let words = spelling.split(|it: char| !it.is_alphanumeric() && it != '_' && it != ':');
    let words =
        words.filter_map(|it| it.rsplit(':').next()).filter(|it| !matches!(*it, "" | "const"));
    words.collect::<Vec<_>>().join("_")
}

impl<'a> Reader<'a> {
    /// Takes the comments that belong to a class's other members, so that its fields do not.
    pub(in crate::read) fn set_comments_aside(
        &mut self,
        definition: Cursor<'a>,
    ) -> Vec<(usize, Comment)> {
        let (mut start, mut aside) = (definition.span().start, Vec::new());
        for member in
            members_of(definition).into_iter().filter(|it| definition.span().contains(it.span()))
        {
            let end = self.line_end(member.span()).min(definition.span().end);
            let around = Span { start, end, ..definition.span() };
            match member.kind() {
                CXCursor_CXXAccessSpecifier | CXCursor_CXXBaseSpecifier => continue,
                CXCursor_FieldDecl => {}
                CXCursor_CXXMethod
                | CXCursor_Constructor
                | CXCursor_Destructor
                | CXCursor_ConversionFunction
                    if !member.is_definition() || self.is_implied(member) =>
                {
                    let above = self.comments.take_plain(around).into_iter();
                    let above = above.map(|it| Comment { is_trailing: false, ..it });
                    self.known.classes.headings.entry(member.usr()).or_default().extend(above);
                }
                // It stands with the field or the function that it declares.
                _ if is_class(member) => continue,
                _ => aside.extend(self.comments.take(around)),
            }
            start = end;
        }
        aside
    }

    /// Adds what C++ has beside the fields that have been read.
    pub(in crate::read) fn complete_class(&mut self, record: RecordId, definition: Cursor<'a>) {
        let members = members_of(definition);
        let is_lambda =
            definition.ty().name().contains("(lambda") && definition.template().is_none();
        if is_lambda {
            (self.program[record].name, self.program[record].fields) =
                ("closure".into(), Vec::new());
        } else if definition.template().is_some() {
            self.program.objects.instances.insert(record);
            self.program[record].name = instance_name(&definition.ty().canonical().name());
        }
        let declared = definition.ty().fields().into_iter();
        let declared: Vec<Cursor> = declared
            .filter(|it| !is_lambda && (it.bit_width().is_none() || !it.name().is_empty()))
            .collect();
        let resizes = declared.iter().zip(&self.program[record].fields).any(|(declared, field)| {
            declared.ty().referent().is_none()
                && declared.ty().size() != self.program.size_of(&field.ty)
        });
        let bases = members.iter().filter(|it| it.kind() == CXCursor_CXXBaseSpecifier);
        let bases: Vec<Field> = bases.map(|it| hidden_field("base", self.ty(it.ty()))).collect();
        let has_virtuals = members.iter().any(|it| it.is_virtual());
        let inherits_tag = bases.iter().any(|it| !self.tags(&Node::zero(&it.ty)).is_empty());
        let needs_tag =
            has_virtuals && !inherits_tag && self.known.classes.bases.contains(&definition.usr());

        let class = Class {
            unit: self.unit,
            definition,
            members: if is_lambda { Vec::new() } else { members },
            instantiated: Vec::new(),
            bases: bases.len(),
            fields: [
                vec![None; bases.len() + usize::from(needs_tag)],
                declared.into_iter().map(Some).collect(),
            ]
            .concat(),
            tag: needs_tag.then_some(bases.len()),
            captures: Vec::new(),
        };
        let is_changed = resizes || has_virtuals || !bases.is_empty() || is_lambda;
        let tag = needs_tag.then(|| hidden_field("class", Type::INT));
        self.program[record].fields.splice(0..0, bases.into_iter().chain(tag));
        self.known.classes.all.insert(record, class);
        if is_changed {
            self.lay_out(record);
        }
    }

    /// Puts each field after the one before, as C would.
    pub(super) fn lay_out(&mut self, record: RecordId) {
        let (mut fields, mut end, mut align) =
            (std::mem::take(&mut self.program[record].fields), 0_usize, 1);
        for field in &mut fields {
            let start = end.next_multiple_of(self.program.align_of(&field.ty));
            (field.bit_offset, end) = (8 * start, start + self.program.size_of(&field.ty));
            align = align.max(self.program.align_of(&field.ty));
        }
        let record = &mut self.program[record];
        (record.fields, record.size, record.align) =
            (fields, end.next_multiple_of(align).max(1), align);
    }
}
