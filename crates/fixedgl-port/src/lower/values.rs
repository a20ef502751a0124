//! Values of any type, for the slot that they go into.

use super::lowerer::{Lowerer, Result, untranslatable};
use crate::analysis::slot::Slot;
use crate::c::{Comment, Entity, Int, Node, Op, RecordId, Spelling, Type};
use crate::rust::{Deref, Expr, Kind};

/// Up to this many zeros at the end of an array are written out.
const MOST_SPELLED_ZEROS: usize = 64;

pub(super) fn byte_string(bytes: &[u8]) -> Expr {
    let escaped: String = bytes
        .iter()
        .enumerate()
        .map(|(at, byte)| match byte {
            0 if !bytes.get(at + 1).is_some_and(u8::is_ascii_digit) => "\\0".into(),
            b'\'' => "'".into(),
            _ => byte.escape_ascii().to_string(),
        })
        .collect();
    Expr::literal(format!("b\"{escaped}\""))
}

impl Lowerer<'_> {
    pub(super) fn value(&mut self, node: &Node, slot: Option<Slot>) -> Result {
        match node.shape() {
            (Op::Todo(remark), _) => Err((**remark).clone()),
            _ if node.ty.is_number() => self.number(node, &node.ty),
            _ if node.ty.is_pointer() => self.pointer(node, slot),
            (Op::Zero, _) => Ok(self.zero(&node.ty, slot)),
            (op, _) if *op != Op::List && self.shares_strings(slot) => self.heap_value(node),
            (Op::Conditional | Op::Sequence, _) => {
                self.branching(node, &mut |this, it| this.value(it, slot))
            }
            (Op::Text(text), _) => Ok(self.characters(text, &node.ty)),
            (Op::List, _) => match node.ty.record() {
                Some(record) => self.structure(node, record),
                None => self.array(node, slot),
            },
            (Op::Reinterpret, [member]) => {
                let types = format!("{}, {}", self.ty(&member.ty, None), self.ty(&node.ty, None));
                Ok(Expr::call(
                    format!("{}::<{types}>", self.runtime("reinterpret")),
                    [self.value(member, None)?],
                ))
            }
            (Op::Cast, _) => untranslatable(node, "this conversion"),
            _ => self.leaf(node),
        }
    }

    /// A conditional or a sequence, whose values `lower` makes.
    pub(super) fn branching(
        &mut self,
        node: &Node,
        lower: &mut dyn FnMut(&mut Self, &Node) -> Result,
    ) -> Result {
        match node.shape() {
            (Op::Conditional, [test, then, otherwise]) => {
                let test = self.condition(test)?;
                let mut branch =
                    |node| Ok(self.with_pending(|this| lower(this, node))?.into_block());
                Ok(Expr::new(Kind::If, [test, branch(then)?, branch(otherwise)?]))
            }
            (_, [statements @ .., last]) => {
                let statements = self.statements(statements, true);
                Ok(self.with_pending(|this| lower(this, last))?.after(statements))
            }
            _ => lower(self, node),
        }
    }

    fn characters(&mut self, text: &[u8], ty: &Type) -> Expr {
        let length = ty.length().unwrap_or(0);
        let int = ty.innermost().int().unwrap_or(Int::U8);
        let mut bytes = text[..text.len().min(length)].to_vec();
        if int.stored() == Int::U8 && length - bytes.len() <= 8 {
            bytes.resize(length, 0);
            return byte_string(&bytes).deref(Deref::Shared);
        }
        let start = match int.stored() {
            Int::U8 => byte_string(&bytes).deref(Deref::Shared),
            _ => Expr::new(
                Kind::Array,
                Vec::from_iter(
                    bytes
                        .iter()
                        .map(|&it| super::integers::literal(it.into(), Spelling::Decimal, int)),
                ),
            ),
        };
        Expr::call(self.runtime("padded"), [start, Expr::number(0)])
    }

    /// The comments that stood before `node` in its list, or at the list's end.
    fn list_comments(&self, key: (usize, usize)) -> impl Iterator<Item = Expr> + use<> {
        let comments: Vec<Comment> =
            self.program.list_comments.get(&key).cloned().unwrap_or_default();
        comments.into_iter().map(|comment| Expr::new(Kind::Comment(comment), []))
    }

    fn array(&mut self, list: &Node, slot: Option<Slot>) -> Result {
        let (length, element) =
            (list.ty.length().unwrap_or(0), list.ty.element().unwrap_or(&Type::INT));
        if list.is_zero() && list.parts.len() < length {
            return Ok(self.zero(&list.ty, slot));
        }
        let mut parts = Vec::new();
        for part in &list.parts {
            parts.extend(self.list_comments((part.span.file, part.span.start)));
            parts.push(self.value(part, slot)?);
        }
        parts.extend(self.list_comments((list.span.file, list.span.end)));
        let (zero, missing) = (self.zero(element, slot), length.saturating_sub(list.parts.len()));
        if missing > MOST_SPELLED_ZEROS {
            return Ok(Expr::call(self.runtime("padded"), [Expr::new(Kind::Array, parts), zero]));
        }
        parts.extend(std::iter::repeat_n(zero, missing));
        Ok(Expr::new(Kind::Array, parts))
    }

    pub(super) fn structure(&mut self, list: &Node, record: RecordId) -> Result {
        let is_left_out = |part: &Node| !part.span.is_known() && part.is_zero();
        let has_base =
            list.parts.iter().filter(|it| is_left_out(it)).count() > 2 && list.span.is_known();
        let (mut fields, mut parts) = (Vec::new(), Vec::new());
        for (index, part) in
            list.parts.iter().enumerate().filter(|(_, it)| !has_base || !is_left_out(it))
        {
            parts.extend(
                self.list_comments((part.span.file, part.span.start))
                    .filter(|_| part.span.start > list.span.start),
            );
            parts.push(self.value(part, Some(Slot::Field(record, index)))?);
            fields.push(self.names.of_field(record, index).to_owned());
        }
        parts.extend(self.list_comments((list.span.file, list.span.end)));
        parts.extend(has_base.then(|| self.zero(&list.ty, None)));
        Ok(Expr::new(Kind::Struct(self.names.of(Entity::Record(record)).into(), fields), parts))
    }
}
