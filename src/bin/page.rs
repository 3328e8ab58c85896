fn main() {
    #[cfg(target_arch = "wasm32")]
    next_prime::ui::start();
}
