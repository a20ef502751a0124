//! A member of a struct or union, and the method that leads to it from a pointer.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Attribute, Error, Field, Ident, LitInt, Result, Type, Visibility};

pub(crate) struct Member {
    pub(crate) name: Ident,
    pub(crate) kind: Type,
    pub(crate) position: Position,
}

#[derive(Clone, Copy)]
pub(crate) enum Position {
    /// At C's default offset.
    Natural,
    Byte(usize),
    Bits {
        bit: usize,
        width: usize,
    },
}

impl Member {
    pub(crate) fn new(field: &Field) -> Result<Self> {
        let refusal = |reason| Error::new_spanned(field, reason);
        let name = field.ident.clone().ok_or_else(|| refusal("a field needs a name"))?;
        let position = match settings(&field.attrs, ["at", "bit", "width"])? {
            [None, None, None] => Position::Natural,
            [Some(offset), None, None] => Position::Byte(offset),
            [None, Some(bit), Some(width @ 1..=64)] => Position::Bits { bit, width },
            _ => return Err(refusal("give either `at`, or `bit` and a `width` from 1 to 64")),
        };
        Ok(Self { name, kind: field.ty.clone(), position })
    }
}

/// The values that `#[plain(name = 1, ..)]` gives to `names`.
pub(crate) fn settings<const N: usize>(
    attributes: &[Attribute],
    names: [&str; N],
) -> Result<[Option<usize>; N]> {
    let mut values = [None; N];
    for attribute in attributes.iter().filter(|it| it.path().is_ident("plain")) {
        attribute.parse_nested_meta(|setting| {
            let index = (names.iter().position(|name| setting.path.is_ident(name)))
                .ok_or_else(|| setting.error(format!("expected one of {}", names.join(", "))))?;
            values[index] = Some(setting.value()?.parse::<LitInt>()?.base10_parse()?);
            Ok(())
        })?;
    }
    Ok(values)
}

/// The trait of methods for a pointer to `owner`, and its implementation.
/// `offset` gives a member's, from its number.
pub(crate) fn accessors(
    visibility: &Visibility,
    owner: &Ident,
    members: &[Member],
    offset: impl Fn(usize) -> TokenStream,
) -> [TokenStream; 2] {
    let (signatures, bodies): (Vec<_>, Vec<_>) = (members.iter().enumerate())
        .map(|(index, Member { name, kind, position })| match position {
            Position::Bits { bit, width } => (
                quote!(fn #name(self) -> ::fixedgl_runtime::Bits<#kind>),
                quote!(::fixedgl_runtime::generated::bits(self, #bit, #width)),
            ),
            Position::Natural | Position::Byte(_) => {
                let offset = offset(index);
                (
                    quote!(fn #name(self) -> ::fixedgl_runtime::Ptr<#kind>),
                    quote!(::fixedgl_runtime::generated::member(self, #offset)),
                )
            }
        })
        .unzip();
    let name = format_ident!("{owner}Fields");
    let summary = format!("The members of `{owner}`, from a pointer to it.");
    let lints = allowed_lints();
    let declaration = quote! {
        #[doc = #summary]
        #lints
        #visibility trait #name {
            #(#signatures;)*
        }
    };
    let implementation = quote! {
        #lints
        impl #name for ::fixedgl_runtime::Ptr<#owner> {
            #(#[inline(always)] #signatures { #bodies })*
        }
    };
    [declaration, implementation]
}

/// The names are the C program's, and it need not use them all.
pub(crate) fn allowed_lints() -> TokenStream {
    quote! {
        #[allow(
            dead_code, missing_docs, nonstandard_style, private_interfaces, unreachable_pub,
            unused_variables, clippy::all, clippy::pedantic
        )]
    }
}
