//! Enums whose variants have fixed names in flags, files and JavaScript.

/// Declares an enum with `ALL`, `name`, `Display`, `FromStr` and serde, from one list of names.
///
/// The order of the variants is that of `ALL`, of `Ord` and of `as usize`. An enum says so where that matters.
macro_rules! named_enum {
    ($(#[$meta:meta])* $vis:vis enum $type:ident ($kind:literal) { $($(#[$doc:meta])* $variant:ident = $name:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(test, derive(ts_rs::TS))]
        #[serde(try_from = "String")]
        $vis enum $type { $($(#[$doc])* #[serde(rename = $name)] $variant,)+ }

        impl $type {
            pub(crate) const ALL: &'static [Self] = &[$(Self::$variant,)+];

            pub(crate) fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.name())
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::Error;

            fn from_str(name: &str) -> std::result::Result<Self, Self::Err> {
                Self::ALL.iter().copied().find(|value| value.name() == name).ok_or_else(|| $crate::Error::UnknownName {
                    kind: $kind,
                    name: name.to_owned(),
                    valid: [$($name,)+].join(", "),
                })
            }
        }

        impl TryFrom<String> for $type {
            type Error = $crate::Error;

            fn try_from(name: String) -> std::result::Result<Self, Self::Error> {
                name.parse()
            }
        }

        #[cfg(feature = "cli")]
        impl clap::builder::ValueParserFactory for $type {
            type Parser = clap::builder::ValueParser;

            fn value_parser() -> Self::Parser {
                use clap::builder::TypedValueParser;
                clap::builder::PossibleValuesParser::new([$($name,)+]).try_map(Self::try_from).into()
            }
        }
    };
}
