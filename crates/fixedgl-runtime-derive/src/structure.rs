//! `#[derive(Plain)]`. Only the compiler knows the fields' sizes, so the layout is a constant.

use crate::member::{Member, Position, accessors, allowed_lints, settings};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput, Error, Result};

pub(crate) fn expand(input: &DeriveInput) -> Result<TokenStream> {
    let name = &input.ident;
    let (Data::Struct(data), true) = (&input.data, input.generics.params.is_empty()) else {
        return Err(Error::new_spanned(name, "`Plain` is derived for structs without generics"));
    };
    let members = data.fields.iter().map(Member::new).collect::<Result<Vec<_>>>()?;
    let [size, align] = settings(&input.attrs, ["size", "align"])?.map(|value| match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    });
    let count = members.len();
    let shapes = members.iter().map(shape);
    let names = members.iter().map(|member| &member.name);
    let conversions = conversions(&members);
    let [accessor_trait, accessor_impl] = accessors(&input.vis, name, &members, offset);
    let lints = allowed_lints();
    Ok(quote! {
        #accessor_trait

        #lints
        const _: () = {
            const __LAYOUT: ::fixedgl_runtime::generated::Layout<#count> =
                ::fixedgl_runtime::generated::Layout::new([#(#shapes),*], #size, #align);

            impl ::fixedgl_runtime::Plain for #name {
                const SIZE: usize = __LAYOUT.size;
                const ALIGN: usize = __LAYOUT.align;
                const ZERO: Self = #name { #(#names: ::fixedgl_runtime::Plain::ZERO),* };
                #conversions
            }

            #accessor_impl
        };
    })
}

fn offset(index: usize) -> TokenStream {
    quote!(const { __LAYOUT.offsets[#index] })
}

fn shape(Member { kind, position, .. }: &Member) -> TokenStream {
    let shape = quote!(::fixedgl_runtime::generated::Shape::of::<#kind>());
    match position {
        Position::Natural => shape,
        Position::Byte(offset) => quote!(#shape.at(#offset)),
        Position::Bits { bit, width } => quote!(#shape.bits(#bit, #width)),
    }
}

/// Each field converts its own part, so a struct with a large array is never copied on the stack.
/// The parameters have names that cannot clash with a constant of the program.
fn conversions(members: &[Member]) -> TokenStream {
    let support = quote!(::fixedgl_runtime::generated);
    let (mut loads, mut stores, mut part_loads, mut part_stores) = (vec![], vec![], vec![], vec![]);
    for (index, Member { name, position, .. }) in members.iter().enumerate() {
        if let Position::Bits { bit, width } = position {
            let place = quote!(#bit, #width);
            loads.push(quote!(#name: #support::load_bits(#place, __bytes)));
            stores.push(quote!(#support::store_bits(self.#name, #place, 0, __bytes)));
            part_loads.push(quote!(#support::merge_bits(&mut self.#name, #place, __at, __bytes)));
            part_stores.push(quote!(#support::store_bits(self.#name, #place, __at, __bytes)));
        } else {
            let offset = offset(index);
            loads.push(quote!(#name: #support::load_field(#offset, __bytes)));
            stores.push(quote!(#support::store_field(&self.#name, #offset, __bytes)));
            part_loads
                .push(quote!(#support::load_overlap(&mut self.#name, #offset, __at, __bytes)));
            part_stores.push(quote!(#support::store_overlap(&self.#name, #offset, __at, __bytes)));
        }
    }
    quote! {
        #[inline]
        fn load(__bytes: &[u8]) -> Self {
            Self { #(#loads),* }
        }
        #[inline]
        fn store(&self, __bytes: &mut [u8]) {
            #(#stores;)*
        }
        fn load_part(&mut self, __at: usize, __bytes: &[u8]) {
            #(#part_loads;)*
        }
        fn store_part(&self, __at: usize, __bytes: &mut [u8]) {
            #(#part_stores;)*
        }
    }
}
