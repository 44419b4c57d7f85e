// names: Root<Length>
use measures::prelude::*;

fn main() {
    let _: Length = 4.metres().sqrt();
}
