mod angles;
mod arithmetic;
mod dimensions;
mod temperatures;
mod worked_problems;
