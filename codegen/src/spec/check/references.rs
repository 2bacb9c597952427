//! Mistakes in naming a field.

use super::Checker;
use crate::spec::Name;
use crate::spec::syntax::{Example, Object, Operation};

/// The validator notes an object's fields in a fixed array.
const MOST_FIELDS: usize = 32;

impl Checker<'_> {
    fn has_field(&mut self, object: &Object, name: &Name) {
        self.require(
            object.fields.get(name).is_some(),
            name,
            format_args!("unknown field `{name}`"),
        );
    }

    pub(super) fn fields_of_object(&mut self, object: &Object) {
        object
            .invariants
            .iter()
            .flat_map(|invariant| invariant.fields())
            .for_each(|name| self.has_field(object, name));
        for (name, header) in object.headers.iter() {
            self.has_field(object, &name.beside(header.at.split('/').nth(1).unwrap_or(&header.at)));
        }
        for (index, (name, _)) in object.fields.iter().enumerate() {
            let is_first = object.fields[..index].iter().all(|(other, _)| other.text != name.text);
            self.require(is_first, name, format_args!("duplicate field `{name}`"));
            self.require(
                index < MOST_FIELDS,
                name,
                format_args!("an object has at most {MOST_FIELDS} fields"),
            );
        }
    }

    pub(super) fn example(&mut self, name: &Name, example: &Example) {
        let spec = self.spec;
        let find = |name: &Name| spec.operations().find(|it| it.name.text == name.text);
        self.require(find(name).is_some(), name, format_args!("unknown operation `{name}`"));
        for (next, fields) in example.leads_to.iter() {
            self.require(find(next).is_some(), next, format_args!("unknown operation `{next}`"));
            for (field, pointer) in fields.iter() {
                find(next).into_iter().for_each(|next| self.has_field(&next.request, field));
                self.require(
                    example.response.pointer(pointer).is_some(),
                    field,
                    format_args!("the response of `{name}` has nothing at `{pointer}`"),
                );
            }
        }
    }

    pub(super) fn fields_of_operation(&mut self, operation: &Operation) {
        let (request, response) = (&operation.request, self.spec.response_of(operation));
        for name in &operation.echo {
            self.has_field(request, name);
            self.has_field(response, name);
        }
        let Some(paging) = &operation.paging else { return };
        self.has_field(response, &paging.items);
        // The validator never holds a whole page.
        let has_checks = response.fields.get(&paging.items).is_some_and(|it| !it.checks.is_empty());
        self.require(!has_checks, &paging.items, "the list of a page can have no checks");
        std::iter::once(&paging.size)
            .chain(&paging.prefix)
            .chain(&paging.delimiter)
            .for_each(|name| self.has_field(request, name));
        for (start, next) in paging.cursors.iter() {
            self.has_field(request, start);
            self.has_field(response, next);
        }
    }
}
