//! The hardware, as far as QEMU's user mode has it: a console, a way to stop, and registers.

use core::fmt::{self, Write};
use core::hint::black_box;

const EXIT: usize = 1;
const WRITE: usize = 4;

/// Lets the code be linted for the host.
#[cfg(not(target_arch = "arm"))]
fn call(_: usize, _: [usize; 3]) {}

#[cfg(target_arch = "arm")]
fn call(number: usize, arguments: [usize; 3]) {
    // SAFETY: both calls only read their arguments. r7 is the frame pointer, so it is put back.
    unsafe {
        core::arch::asm!("push {{r7}}", "mov r7, {}", "svc 0", "pop {{r7}}", in(reg) number,
            inout("r0") arguments[0] => _, in("r1") arguments[1], in("r2") arguments[2]);
    }
}

/// Ends the program.
pub fn exit(code: usize) -> ! {
    loop {
        call(EXIT, [code, 0, 0]);
    }
}

/// Stands in for a serial port.
pub struct Console;

impl Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        call(WRITE, [1, text.as_ptr().expose_provenance(), text.len()]);
        Ok(())
    }
}

/// Stands in for reading or writing a register, which the compiler cannot see through.
pub fn register<T>(value: T) -> T {
    black_box(value)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    exit(101)
}

/// Makes a block the program.
#[macro_export]
macro_rules! entry {
    ($($body:tt)*) => {
        #[unsafe(no_mangle)]
        extern "C" fn _start() -> ! {
            $($body)*
            $crate::board::exit(0)
        }
    };
}
