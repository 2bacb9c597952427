//! Methods that each set one field, for generated code.

/// Lets a table state only what is special about each entry.
macro_rules! setters {
    ($($method:ident($($parameter:ident: $ty:ty)?) => $field:ident = $value:expr;)*) => {$(
        #[allow(dead_code, reason = "a spec need not use every key")]
        pub(crate) const fn $method(mut self $(, $parameter: $ty)?) -> Self {
            self.$field = $value;
            self
        }
    )*};
}

/// The public `with_…` methods of a struct. One takes a value of its field's type (`=`), or
/// whatever converts to that (`from`).
macro_rules! chained {
    ($($method:ident: $field:ident $way:tt $ty:ty;)*) => {$(
        #[doc = concat!("The same with [`", stringify!($field), "`](Self::", stringify!($field), ") set.")]
        #[must_use]
        #[inline]
        pub fn $method(mut self, $field: chained!($way $ty)) -> Self {
            let value: $ty = $field.into();
            self.$field = value.into();
            self
        }
    )*};
    (= $ty:ty) => { $ty };
    (from $ty:ty) => { impl Into<$ty> };
}

pub(crate) use {chained, setters};
