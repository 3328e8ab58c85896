//! What happens to s when n changes.

use super::{Param, State, View};
use crate::math::number::Decimal;
use crate::math::primes::nth_prime;
use crate::math::series::outlook::Outlook;

impl State {
    /// s stays on its landmark if it was on one. Otherwise it keeps its ratio to the threshold, or to
    /// p_n in the residue view, whose strip compares n at one ratio.
    pub(super) fn move_to_n(&mut self, n: u32) {
        if n == self.n {
            return;
        }
        let (s, p_before, p_after) = (self.s, nth_prime(self.n), nth_prime(n));
        let moved = if let Some(multiple) = [2, 1].into_iter().find(|multiple| s == Decimal::whole(multiple * p_before))
        {
            Decimal::whole(multiple * p_after)
        } else if self.view == View::Residue {
            Decimal::near(s.to_f64() * f64::from(p_after) / f64::from(p_before), 0)
        } else {
            let (before, after) = (Outlook::new(self.n).s_n(), Outlook::new(n).s_n());
            let scaled = if s == Decimal::whole(before - 1) {
                (after - 1).into()
            } else {
                s.to_f64() * f64::from(after) / f64::from(before)
            };
            Decimal::near(scaled.max(2.0), 0)
        };
        self.n = n;
        self.set_number(Param::S, moved);
    }
}
