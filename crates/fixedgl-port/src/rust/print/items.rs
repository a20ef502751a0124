//! Writes functions, statics and types.

use super::Printer;
use crate::c::Comment;
use crate::rust::{Field, Function, Implementation, Item, Local};

impl<'a> Printer<'a> {
    /// Writes an item. `visibility` is `"pub "` or nothing.
    pub(crate) fn item(&mut self, item: &'a Item, visibility: &str) {
        match item {
            Item::Function(function) => self.function(function, visibility),
            Item::Value { keyword, name, ty, value } => {
                self.put(&format!("{visibility}{keyword} {name}"));
                self.named(&format!(": {ty}"));
                self.list(" = ", std::slice::from_ref(value), ";");
            }
            Item::Alias { name, ty } => {
                self.put(&format!("{visibility}type {name}"));
                self.named(&format!(" = {ty};"));
            }
            Item::Struct { name, attributes, fields, comments } => {
                attributes.iter().for_each(|attribute| self.named(&format!("#[{attribute}]\n")));
                self.put(&format!("{visibility}struct {name}"));
                self.fields(fields, comments, visibility);
            }
            Item::Union { head, name, layout: (size, align), fields } => {
                self.named(head);
                self.put(&format!("! {{\n    {visibility}{name}: {size}, {align}"));
                self.depth += 1;
                self.fields(fields, &[], "");
                self.depth -= 1;
                self.put("\n}");
            }
            Item::Zero { name, value } => {
                self.put(&format!("impl {name} {{\n    {visibility}const ZERO: Self"));
                self.list(" = ", std::slice::from_ref(value), ";\n}");
            }
        }
    }

    fn fields(&mut self, fields: &[Field], last_comments: &[Comment], visibility: &str) {
        self.put(" {");
        self.depth += 1;
        let comments = |printer: &mut Self, comments: &[Comment]| {
            for (index, comment) in comments.iter().enumerate() {
                printer.comment(comment, index == 0 && printer.text.ends_with(','));
            }
        };
        for Field { comments: before, attribute, name, ty } in fields {
            comments(self, before);
            self.new_line();
            if let Some(attribute) = attribute {
                self.put(&format!("#[{attribute}]"));
                self.new_line();
            }
            self.put(&format!("{visibility}{name}"));
            self.named(&format!(": {ty},"));
        }
        comments(self, last_comments);
        self.depth -= 1;
        self.new_line();
        self.put("}");
    }

    fn function(&mut self, function: &'a Function, visibility: &str) {
        self.locals = &function.locals;
        self.find_named_labels(&function.body, None);
        if let Some(Implementation { head, method }) = &function.implements {
            self.named(&format!("impl {head} {{\n"));
            function.result.iter().for_each(|it| self.named(&format!("type Output = {it};\n\n")));
            self.put(&format!("fn {method}("));
        } else {
            let (owner, name) = function.name.split_once("::").unwrap_or(("", &function.name));
            self.words.insert(owner.into());
            self.put(&format!("{visibility}fn {name}("));
        }
        for (index, &(local, is_mutable)) in function.parameters.iter().enumerate() {
            self.put(if index == 0 { "" } else { ", " });
            if let Local { name, ty, .. } = &function.locals[local]
                && name == "self"
            {
                let borrow = ["&mut ", "&"].into_iter().find(|it| ty.starts_with(it));
                self.put(&format!(
                    "{}self",
                    borrow.unwrap_or(if is_mutable { "mut " } else { "" })
                ));
                continue;
            }
            self.put(if is_mutable { "mut " } else { "" });
            self.local(local);
            self.named(&format!(": {}", function.locals[local].ty));
        }
        self.named(
            &function.result.as_ref().map_or(") ".into(), |result| format!(") -> {result} ")),
        );
        self.block(&function.body);
        self.put(if function.implements.is_some() { "\n}" } else { "" });
    }
}
