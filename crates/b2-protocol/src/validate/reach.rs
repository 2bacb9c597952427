//! Which rules the validator can find broken in a response.

use super::Side;
use crate::model::{self, Check, Object, OperationModel, PagingRules, Type};
use crate::{Operation, Rule, rules};

impl Rule {
    /// Whether the validator applies this rule to the responses that it is about.
    #[doc(hidden)]
    pub fn judged_by_validator(&self) -> bool {
        let by_code = [
            rules::DOWNLOAD_CONTENT_RANGE,
            rules::ENCODING_RESPONSE,
            rules::ERROR_CODE_STATUS,
            rules::ERROR_HTML,
            rules::ERROR_RETRY_AFTER,
            rules::ERROR_STATUS,
            rules::WIRE_JSON_CONTENT_TYPE,
            rules::WIRE_SUCCESS_STATUS,
        ];
        by_code.contains(&self)
            || self.is_in_object(&model::ERROR_BODY)
            || Operation::ALL.iter().any(|it| self.is_in_operation(it.model()))
    }

    fn is_in_operation(&self, operation: &OperationModel) -> bool {
        let in_paging = operation.paging.as_ref().is_some_and(|paging| {
            let PagingRules {
                page_size,
                default_size,
                order,
                unique,
                newest_first,
                oldest_first,
                start,
                cursor,
                prefix,
                delimiter,
            } = paging.rules;
            [
                page_size,
                default_size,
                order,
                unique,
                newest_first,
                oldest_first,
                start,
                cursor,
                prefix,
                delimiter,
            ]
            .contains(&Some(self))
        });
        in_paging || operation.response_rule == self || self.is_in_object(operation.response)
    }

    fn is_in_object(&self, object: &Object) -> bool {
        object.rule == Some(self)
            || object
                .invariants
                .iter()
                .any(|it| it.rule == self && it.sides.include(Side::Response))
            || object
                .fields
                .iter()
                .any(|field| self.is_in_checks(field.checks) || self.is_in_type(field.ty))
    }

    fn is_in_type(&self, ty: Type) -> bool {
        match ty {
            Type::Named(named) => {
                self.is_in_checks(named.checks)
                    || self.is_in_checks(named.keys)
                    || self.is_in_type(named.base)
            }
            Type::List(item) => self.is_in_type(*item),
            Type::Object(object) => self.is_in_object(object),
            _ => false,
        }
    }

    fn is_in_checks(&self, checks: &[Check]) -> bool {
        checks.iter().any(|check| check.rule == self && check.sides.include(Side::Response))
    }
}
