mod angles;
mod arithmetic;
mod dimensions;
mod integers;
mod temperatures;
mod worked_problems;
