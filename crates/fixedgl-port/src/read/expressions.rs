//! Reads expressions.

use clang_sys::*;

use super::clang::Cursor;
use super::generic;
use super::reader::{Reader, unsupported};
use super::variable_arrays::{flattened, has_variable_rows};
use crate::c::{Binary, Entity, Int, Kind, Node, Number, Op, Scope, Type};

impl<'a> Reader<'a> {
    /// An expression as it is written: an array is still an array, and nothing is promoted.
    pub(super) fn value(&mut self, cursor: Cursor<'a>) -> Node {
        if self.program.is_cpp && self.body.frame.temporaries.is_none() {
            return self.full_expression(|this| this.value(cursor));
        }
        let span = cursor.span();
        let node = self.nested(span, |reader| reader.bare_value(cursor)).flatten();
        let node = node.unwrap_or_else(|| {
            let ty = self.ty(cursor.ty());
            match ty.unsupported() {
                Some(name) => unsupported(span, &format!("the type `{name}`"), ty.clone()),
                None => unsupported(span, "this kind of expression", ty),
            }
        });
        match node.ty.unsupported() {
            Some(name) if !matches!(node.op, Op::Todo(_)) => {
                unsupported(span, &format!("the type `{name}`"), node.ty.clone())
            }
            _ => self.letter_step(&node).unwrap_or(node).at(span),
        }
    }

    fn bare_value(&mut self, cursor: Cursor<'a>) -> Option<Node> {
        let operands = cursor.expressions();
        if self.program.is_cpp
            && let Some(node) = self.cpp_value(cursor, &operands)
        {
            return Some(node);
        }
        Some(match (cursor.kind(), &operands[..]) {
            (CXCursor_IntegerLiteral | CXCursor_FloatingLiteral | CXCursor_CharacterLiteral, _) => {
                self.number(cursor)?
            }
            (CXCursor_StringLiteral, _) => self.string(cursor)?,
            (CXCursor_ParenExpr, &[inner]) => self.value(inner),
            // An implicit conversion covers the same text as its operand.
            (CXCursor_UnexposedExpr, &[inner]) if inner.span() == cursor.span() => {
                self.value(inner)
            }
            (CXCursor_DeclRefExpr, _) => self.reference(cursor)?,
            (CXCursor_MemberRefExpr, &[whole]) => self.member_of(whole, cursor)?,
            (CXCursor_ArraySubscriptExpr, &[left, right]) => {
                let (left, right) = (self.value(left), self.value(right));
                let (array, subscript) =
                    if left.ty.is_number() { (right, left) } else { (left, right) };
                match flattened(cursor.ty()) {
                    Some((_, depth)) => self.variable_row(array, subscript, depth)?,
                    None => array.index(subscript),
                }
            }
            (
                CXCursor_UnaryOperator | CXCursor_BinaryOperator | CXCursor_CompoundAssignOperator,
                _,
            ) if operands.iter().any(|operand| has_variable_rows(operand.ty())) => return None,
            (CXCursor_CallExpr, &[callee, ref arguments @ ..]) => {
                self.call(cursor, callee, arguments)
            }
            (CXCursor_CStyleCastExpr, &[.., inner]) => {
                let (value, ty) = (self.value(inner), self.ty(cursor.ty()));
                self.offset_of(&value, &ty)
                    .or_else(|| self.member_cast(&value, &ty))
                    .unwrap_or_else(|| value.converted(&ty))
            }
            (CXCursor_UnaryOperator, &[operand]) => self.unary(cursor.unary_operator(), operand)?,
            (CXCursor_BinaryOperator | CXCursor_CompoundAssignOperator, &[left, right]) => {
                let node = binary(cursor.binary_operator(), self.value(left), self.value(right))?;
                self.array_length(&node, left).unwrap_or(node)
            }
            (CXCursor_ConditionalOperator, &[test, then, otherwise]) => {
                self.marked_constant(test, then).unwrap_or_else(|| {
                    Node::conditional(self.value(test), self.value(then), self.value(otherwise))
                })
            }
            (CXCursor_UnaryExpr, _) => self.size_of(cursor, operands.last().copied())?,
            (CXCursor_CompoundLiteralExpr, &[.., list]) => self.compound_literal(cursor, list),
            (CXCursor_GenericSelectionExpr, &[subject, ref choices @ ..]) => {
                let (file, start) = cursor.spelling_position()?;
                let text = &self.sources.files[file].text[start..];
                self.value(*choices.get(generic::chosen(text, &subject.ty().canonical().name())?)?)
            }
            (CXCursor_StmtExpr, _) => {
                let mut block = self.block(cursor.children().pop()?);
                block.parts.retain(|part| !part.is_layout());
                let ty = block.parts.last()?.ty.clone();
                Node::new(Op::Sequence, block.parts, ty)
            }
            _ => return None,
        })
    }

    fn reference(&mut self, cursor: Cursor<'a>) -> Option<Node> {
        let declaration = cursor.referenced()?;
        match declaration.kind() {
            CXCursor_EnumConstantDecl => Some(self.enumerator(declaration)),
            CXCursor_FunctionDecl => Some(self.function_value(declaration, cursor.span())),
            _ => {
                let local =
                    self.body.locals.get(&(declaration.hash(), declaration.name())).copied();
                Some(match local.or_else(|| self.global(declaration)) {
                    Some(variable) => self.program.read(variable),
                    None => {
                        super::calls::undefined(&cursor.name(), cursor.span(), self.ty(cursor.ty()))
                    }
                })
            }
        }
    }

    fn member_of(&mut self, whole: Cursor<'a>, member: Cursor<'a>) -> Option<Node> {
        let mut whole = self.value(whole);
        if whole.ty.element().is_some() {
            whole = whole.index(Node::zero(&Type::INT));
        }
        if matches!(whole.op, Op::Todo(_)) {
            return Some(Node { ty: self.ty(member.ty()), ..whole });
        }
        self.field_named(whole, &member.name())
    }

    pub(super) fn field_named(&self, mut whole: Node, name: &str) -> Option<Node> {
        // The step into a member with no name is taken with the step after it.
        let Some(path) = self.path_to(&whole.ty, name) else { return Some(whole) };
        let mut is_narrow = false;
        for index in path {
            let record = whole.ty.record()?;
            is_narrow = self.program[record].fields[index].bit_width.is_some_and(|bits| bits < 32);
            whole = self.program.field(whole, record, index);
        }
        // C reads a narrow bit-field as an `int`, even if it is unsigned.
        Some(if is_narrow && whole.ty.int() == Some(Int::U32) {
            whole.converted(&Type::INT)
        } else {
            whole
        })
    }

    /// The fields that lead to `name`, through members that have no name.
    pub(super) fn path_to(&self, ty: &Type, name: &str) -> Option<Vec<usize>> {
        let mut fields =
            self.program[ty.record().filter(|_| !name.is_empty())?].fields.iter().enumerate();
        fields.find_map(|(index, field)| match field.name.as_str() {
            "" => Some([vec![index], self.path_to(&field.ty, name)?].concat()),
            own => (own == name).then(|| vec![index]),
        })
    }

    /// The value of `(size_t) &((T *) 0)->member`.
    pub(super) fn offset_of(&self, pointer: &Node, ty: &Type) -> Option<Node> {
        let (Op::Address, [place]) = pointer.same_pointer().shape() else { return None };
        let offset = self.offset_from_null(place).filter(|_| ty.int().is_some())?;
        Some(Node::int(offset as i128, ty.clone()))
    }

    fn offset_from_null(&self, place: &Node) -> Option<usize> {
        match place.shape() {
            (Op::Zero, _) => Some(0),
            (Op::Field(record, index), [whole]) => Some(
                self.offset_from_null(whole)? + self.program[*record].fields[*index].bit_offset / 8,
            ),
            (Op::Index, [base, subscript]) if base.ty.is_array() || base.op == Op::Zero => Some(
                self.offset_from_null(base)?
                    + subscript.natural()? * self.program.size_of(&place.ty),
            ),
            _ => None,
        }
    }

    fn unary(&mut self, operator: CXUnaryOperatorKind, operand: Cursor<'a>) -> Option<Node> {
        let operand = self.value(operand);
        let is_function = matches!(operand.op, Op::Function(_) | Op::Routine(_));
        let step = |op: Op, place: Node| {
            let (ty, mut parts) = (place.ty.clone(), vec![place.uncast().clone()]);
            parts.extend(matches!(op, Op::Compound(_)).then(|| Node::int(1, Type::INT)));
            Node::new(op, parts, ty)
        };
        let arithmetic = |op: Op, operand: Node| {
            let operand = operand.promoted();
            let ty = operand.ty.clone();
            Node::new(op, [operand], ty)
        };
        Some(match operator {
            CXUnaryOperator_PostInc => step(Op::Postfix(Binary::Add), operand),
            CXUnaryOperator_PostDec => step(Op::Postfix(Binary::Sub), operand),
            CXUnaryOperator_PreInc => step(Op::Compound(Binary::Add), operand),
            CXUnaryOperator_PreDec => step(Op::Compound(Binary::Sub), operand),
            CXUnaryOperator_AddrOf if is_function => operand,
            CXUnaryOperator_AddrOf => operand.address(),
            CXUnaryOperator_Deref if operand.ty.signature().is_some() => operand,
            CXUnaryOperator_Deref => operand.index(Node::zero(&Type::INT)),
            CXUnaryOperator_Plus => operand.promoted(),
            CXUnaryOperator_Minus => arithmetic(Op::Negate, operand),
            CXUnaryOperator_Not => arithmetic(Op::Complement, operand),
            CXUnaryOperator_LNot => operand.negated(),
            CXUnaryOperator_Extension => operand,
            _ => return None,
        })
    }

    fn size_of(&mut self, cursor: Cursor<'a>, operand: Option<Cursor<'a>>) -> Option<Node> {
        let Some(Number::Int(size)) = cursor.evaluate() else {
            let array = self.value(operand?).variable()?;
            return self.body.array_sizes.get(&array).cloned();
        };
        let named = cursor.children().into_iter().find(|it| it.kind() == CXCursor_TypeRef);
        let ty = named.or(operand).map(|it| self.ty(it.ty()));
        // Clang does not show a type that has no name, so a number of the same size stands in.
        let ty = ty.filter(|ty| self.program.size_of(ty) as i128 == size).or_else(|| {
            let spelled = self.sources.text(cursor.span());
            let has = |word: &str| spelled.windows(word.len()).any(|it| it == word.as_bytes());
            match size {
                4 if has("float") => Some(Type::F32),
                8 if has("double") && !has("*") => Some(Type::F64),
                4 if has("int") => Some(Type::INT),
                _ => None,
            }
        });
        let ty = ty.unwrap_or_else(|| Kind::Void.into());
        Some(Node::new(Op::SizeOf(ty, size as usize), [], Int::Usize.into()))
    }

    /// The length of an array, if `quotient` divides its size by an element's.
    fn array_length(&mut self, quotient: &Node, mut dividend: Cursor<'a>) -> Option<Node> {
        let (Op::Binary(Binary::Div), [Node { op: Op::SizeOf(array, _), .. }, _]) =
            quotient.shape()
        else {
            return None;
        };
        let length = array.length().filter(|&length| quotient.natural() == Some(length))?;
        while dividend.kind() != CXCursor_UnaryExpr {
            dividend = dividend.expressions().pop()?;
        }
        let variable = dividend.expressions().pop().and_then(|array| self.value(array).variable());
        Some(variable.map_or(Node::int(length as i128, Type::SIZE), |it| {
            Node::new(Op::Length(it, length), [], Type::SIZE)
        }))
    }

    fn compound_literal(&mut self, cursor: Cursor<'a>, list: Cursor<'a>) -> Node {
        let ty = self.ty(cursor.ty());
        let value = self.initialiser(list, &ty);
        let scope = if self.body.function.is_some() { Scope::Local } else { Scope::Global };
        let variable = self.program.add_variable("values", ty.clone(), scope);
        let place = self.program.read(variable);
        if scope == Scope::Global {
            self.program[variable].initial = Some(value);
            self.placed.push((Entity::Variable(variable), cursor.span(), Some(self.unit)));
            return place;
        }
        self.body.literals.push(variable);
        Node::new(Op::Sequence, [Node::assign(place.clone(), value), place], ty)
    }
}

fn binary(operator: CXBinaryOperatorKind, left: Node, right: Node) -> Option<Node> {
    use Binary::*;
    let table = [
        (Mul, CXBinaryOperator_Mul, CXBinaryOperator_MulAssign),
        (Div, CXBinaryOperator_Div, CXBinaryOperator_DivAssign),
        (Rem, CXBinaryOperator_Rem, CXBinaryOperator_RemAssign),
        (Add, CXBinaryOperator_Add, CXBinaryOperator_AddAssign),
        (Sub, CXBinaryOperator_Sub, CXBinaryOperator_SubAssign),
        (Shl, CXBinaryOperator_Shl, CXBinaryOperator_ShlAssign),
        (Shr, CXBinaryOperator_Shr, CXBinaryOperator_ShrAssign),
        (BitAnd, CXBinaryOperator_And, CXBinaryOperator_AndAssign),
        (BitOr, CXBinaryOperator_Or, CXBinaryOperator_OrAssign),
        (BitXor, CXBinaryOperator_Xor, CXBinaryOperator_XorAssign),
    ];
    let op = match operator {
        CXBinaryOperator_Assign => return Some(Node::assign(left.uncast().clone(), right)),
        CXBinaryOperator_LAnd => return Some(Node::logical(Op::And, left, right)),
        CXBinaryOperator_LOr => return Some(Node::logical(Op::Or, left, right)),
        CXBinaryOperator_Comma => {
            let right = right.decayed();
            let ty = right.ty.clone();
            return Some(Node::new(Op::Sequence, [left, right], ty));
        }
        CXBinaryOperator_LT => Lt,
        CXBinaryOperator_GT => Gt,
        CXBinaryOperator_LE => Le,
        CXBinaryOperator_GE => Ge,
        CXBinaryOperator_EQ => Eq,
        CXBinaryOperator_NE => Ne,
        _ => match *table.iter().find(|row| row.1 == operator || row.2 == operator)? {
            (op, plain, _) if plain == operator => op,
            (op, ..) => {
                let ty = left.ty.clone();
                return Some(Node::new(Op::Compound(op), [left.uncast().clone(), right], ty));
            }
        },
    };
    Some(Node::binary(op, left, right))
}
