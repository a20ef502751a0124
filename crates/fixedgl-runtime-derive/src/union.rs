//! `union!`: bytes, which the members view through a pointer.

use crate::member::{Member, Position, accessors, allowed_lints};
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, FieldsNamed, Ident, LitInt, Result, Token, Visibility};

pub(crate) struct Union {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
    size: usize,
    align: usize,
    members: Vec<Member>,
}

impl Parse for Union {
    fn parse(input: ParseStream) -> Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        let (visibility, name) = (input.parse()?, input.parse()?);
        input.parse::<Token![:]>()?;
        let size = input.parse::<LitInt>()?.base10_parse()?;
        input.parse::<Token![,]>()?;
        let align = input.parse::<LitInt>()?.base10_parse()?;
        let fields = input.parse::<FieldsNamed>()?.named;
        let members = fields.iter().map(Member::new).collect::<Result<_>>()?;
        Ok(Self { attributes, visibility, name, size, align, members })
    }
}

pub(crate) fn expand(union: &Union) -> TokenStream {
    let Union { attributes, visibility, name, size, align, members } = union;
    let accessors = accessors(visibility, name, members, |index| match members[index].position {
        Position::Byte(offset) => quote!(#offset),
        Position::Natural | Position::Bits { .. } => quote!(0),
    });
    let lints = allowed_lints();
    quote! {
        #(#attributes)*
        #lints
        #[derive(Clone, Copy, Debug)]
        #visibility struct #name {
            bytes: [u8; #size],
        }

        #lints
        impl ::fixedgl_runtime::Plain for #name {
            const SIZE: usize = #size;
            const ALIGN: usize = #align;
            const ZERO: Self = Self { bytes: [0; #size] };
            #[inline]
            fn load(__bytes: &[u8]) -> Self {
                Self { bytes: ::fixedgl_runtime::Plain::load(__bytes) }
            }
            #[inline]
            fn store(&self, __bytes: &mut [u8]) {
                __bytes.copy_from_slice(&self.bytes);
            }
            fn load_part(&mut self, __at: usize, __bytes: &[u8]) {
                ::fixedgl_runtime::Plain::load_part(&mut self.bytes, __at, __bytes);
            }
            fn store_part(&self, __at: usize, __bytes: &mut [u8]) {
                ::fixedgl_runtime::Plain::store_part(&self.bytes, __at, __bytes);
            }
        }

        #(#accessors)*
    }
}
