//! The English of unit names.

/// `nautical mile` from `NAUTICAL_MILE`.
pub fn from_constant(constant: &str) -> String {
    constant.to_lowercase().replace('_', " ")
}

pub fn to_identifier(name: &str) -> String {
    name.to_lowercase().replace([' ', '-'], "_")
}

/// `euro_price` from `EuroPrice`.
pub fn snake_case(camel: &str) -> String {
    let mut snake = String::new();
    for c in camel.chars() {
        if c.is_uppercase() && !snake.is_empty() {
            snake.push('_');
        }
        snake.extend(c.to_lowercase());
    }
    snake
}

pub fn capitalised(word: &str) -> String {
    word[..1].to_uppercase() + &word[1..]
}

/// The American spelling, where it differs.
pub fn american(text: &str) -> Option<String> {
    let changed =
        text.replace("metre", "meter").replace("litre", "liter").replace("METRE", "METER").replace("LITRE", "LITER");
    (changed != text).then_some(changed)
}

/// Inflects the head noun: `feet per second`, `pounds force`, `inches of mercury`.
pub fn plural(name: &str) -> String {
    let mut words: Vec<_> = name.split(' ').map(str::to_owned).collect();
    let follows_head = ["per", "of", "to", "squared", "cubed", "force"];
    let end = words.iter().position(|word| follows_head.contains(&word.as_str())).unwrap_or(words.len());
    if let Some(head) = words[..end].last_mut() {
        if let Some(stem) = head.strip_suffix("foot") {
            *head = format!("{stem}feet");
        } else if ["ry", "ny"].iter().any(|ending| head.ends_with(ending)) {
            head.pop();
            *head += "ies";
        } else if head.ends_with("ch") || head.ends_with("sh") {
            *head += "es";
        } else if !head.ends_with(['s', 'x', 'z']) {
            *head += "s";
        }
    }
    words.join(" ")
}
