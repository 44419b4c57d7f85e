//! Samples, and the forms that they are stored in.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// One type of stored thing.
pub struct Case {
    pub name: String,
    pub write: Box<dyn Fn() -> Result<Vec<Sample>>>,
    pub read: Box<Reader>,
}

/// Gives the meaning of what was stored.
type Reader = dyn Fn(Form, &str) -> Result<String>;

#[derive(Serialize, Deserialize)]
pub struct Sample {
    pub form: Form,
    pub stored: String,
    /// The value that was written, in terms that do not depend on how the library prints.
    pub meaning: String,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Form {
    Json,
    /// In hexadecimal.
    Postcard,
    Text,
    Toml,
}

pub fn serialised<T: Serialize>(values: &[T], meaning: &dyn Fn(&T) -> Result<String>) -> Result<Vec<Sample>> {
    let mut samples = Vec::new();
    for value in values {
        samples.extend(both_forms(serde_json::to_string(value)?, &postcard::to_allocvec(value)?, meaning(value)?));
    }
    Ok(samples)
}

/// Values of one type, in each of serde's forms.
pub fn of_values<T: Serialize + DeserializeOwned + 'static>(
    name: &str,
    values: Vec<T>,
    meaning: fn(&T) -> Result<String>,
) -> Case {
    Case {
        name: name.into(),
        write: Box::new(move || serialised(&values, &meaning)),
        read: Box::new(move |form, stored| meaning(&deserialised(form, stored)?)),
    }
}

fn both_forms(json: String, postcard: &[u8], meaning: String) -> [Sample; 2] {
    let hex = postcard.iter().map(|byte| format!("{byte:02x}")).collect();
    [(Form::Json, json), (Form::Postcard, hex)].map(|(form, stored)| Sample { form, stored, meaning: meaning.clone() })
}

pub fn deserialised<T: DeserializeOwned>(form: Form, stored: &str) -> Result<T> {
    match form {
        // By way of a `Value`, so that JSON's parser is not compiled anew for each of several hundred types.
        Form::Json => Ok(T::deserialize(&stored.parse::<serde_json::Value>()?)?),
        Form::Postcard => Ok(postcard::from_bytes(&bytes(stored)?)?),
        Form::Text | Form::Toml => Err("this form is not one of serde's".into()),
    }
}

pub fn bytes(hex: &str) -> Result<Vec<u8>> {
    (0..hex.len()).step_by(2).map(|at| Ok(u8::from_str_radix(&hex[at..at + 2], 16)?)).collect()
}

pub const DOUBLES: &[f64] = &[
    0.0,
    -0.0,
    1.0,
    0.1 + 0.2,
    -1.0 / 3.0,
    293.15,
    1e21,
    9_007_199_254_740_994.0,
    5e-324,
    f64::MAX,
    f64::NEG_INFINITY,
    f64::NAN,
];
