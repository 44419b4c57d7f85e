//! Reads a CSV file whose headers carry the units, such as `wind (mph)`, into typed quantities.

use std::error::Error;

use units::dim::Measure;
use units::prelude::*;
use units::runtime::{self, Registry};
use units::unit::{CELSIUS, KILOMETRE, MILLIMETRE};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Finds a column by its title, and returns a reader of its cells.
fn column<D: Measure>(
    headers: &csv::StringRecord,
    title: &str,
) -> Result<impl Fn(&csv::StringRecord) -> Result<Quantity<D>> + use<D>> {
    let unit_of = |header: &str| {
        let (name, unit) = header.trim().split_once(['(', '['])?;
        name.trim().eq_ignore_ascii_case(title).then(|| unit.strip_suffix([')', ']']).map(str::to_owned))?
    };
    let found = headers.iter().enumerate().find_map(|(index, header)| Some((index, unit_of(header)?)));
    let (index, unit) =
        found.ok_or_else(|| format!("no column `{title} (unit)` among the comma-separated headers of line 1"))?;
    let unit = Registry::standard().parse_unit(&unit).map_err(|error| format!("column `{title}`: {error}"))?;
    Ok(move |row: &csv::StringRecord| {
        let line = row.position().map_or(0, csv::Position::line);
        let number =
            row[index].trim().parse().map_err(|_| format!("line {line}: `{}` is not a number", &row[index]))?;
        Ok(runtime::Quantity::new(number, unit.clone()).try_into()?)
    })
}

fn summary(file: &[u8]) -> Result<String> {
    let mut reader = csv::Reader::from_reader(file);
    let headers = reader.headers()?.clone();
    let (time, air) = (column(&headers, "time")?, column(&headers, "air temperature")?);
    let (wind, rain) = (column(&headers, "wind")?, column(&headers, "rain")?);

    let mut rows: Vec<(Time, AbsoluteTemperature, Velocity, Length)> = Vec::new();
    for row in reader.records() {
        let row = row?;
        rows.push((time(&row)?, air(&row)?, wind(&row)?, rain(&row)?));
    }
    let mean = AbsoluteTemperature::mean(rows.iter().map(|row| row.1)).ok_or("the file has no rows")?;
    let wind_run: Length = rows.windows(2).map(|pair| pair[0].2 * (pair[1].0 - pair[0].0)).sum();
    let rainfall: Length = rows.iter().map(|row| row.3).sum();
    Ok(format!(
        "mean {:.1}, wind run {:.1}, rain {:.1}",
        mean.display(CELSIUS),
        wind_run.display(KILOMETRE),
        rainfall.display(MILLIMETRE)
    ))
}

const SAMPLE: &[u8] = include_bytes!("data/weather.csv");

fn main() -> Result<()> {
    let file = std::env::args_os().nth(1).map_or(Ok(SAMPLE.to_vec()), std::fs::read)?;
    println!("{}", summary(&file).map_err(|error| error.to_string())?);
    Ok(())
}

#[test]
fn reads_the_sample_and_refuses_a_wrong_unit() {
    assert_eq!(summary(SAMPLE).unwrap(), "mean 22.3 °C, wind run 18.1 km, rain 3.0 mm");
    let wrong = String::from_utf8_lossy(SAMPLE).replace("mph", "kg");
    assert!(summary(wrong.as_bytes()).unwrap_err().to_string().contains("`10 kg` is not a velocity"));
}
