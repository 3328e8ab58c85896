//! A scatter of σ_n: dots while they can be told apart, and a density raster once they cannot.

use super::painter::Painter;
use super::surface::{Raster, Surface};
use super::{Frame, Ink, Point, Shape};
use crate::math::constellation::Pattern;
use crate::math::number::Decimal;
use crate::math::sample::{Row, Table, gap_class};
use crate::math::series::Block;
use crate::math::series::threshold::by_threshold;

const MOST_DOTS: u32 = 1200;
/// Up to this many n, those zoomed out of sight are counted off, and the cells are larger.
const FEW: u32 = 30_000;
/// A column of the raster with more points than this is sampled evenly, in a draft and when settled.
/// Either way the least and greatest of every stretch are drawn as well.
const DRAFT_SAMPLES: u32 = 110;
const SETTLED_SAMPLES: u32 = 5000;
const CLASSES: usize = Ink::GAPS.len();

#[derive(Clone, Debug)]
pub enum Colouring {
    Gap,
    /// The n that have this pattern stand out.
    Pattern(Pattern),
    /// The n that fail at s = c·p_n stand out. `doubtful` lists the failures that s_n alone cannot tell.
    Failure {
        c: Decimal,
        doubtful: Vec<u32>,
    },
}

#[derive(Clone, Debug)]
pub struct Cloud {
    pub table: Table,
    pub from: u32,
    pub to: u32,
    pub colouring: Colouring,
}

impl Colouring {
    pub const GAP_SHAPES: [Shape; CLASSES] =
        [Shape::Disc, Shape::Diamond, Shape::Square, Shape::Triangle, Shape::Disc, Shape::Diamond];

    /// Class 0 is the one that stands out.
    #[inline(always)]
    fn class(&self, block: &Block, index: usize) -> usize {
        match self {
            Self::Gap => gap_class(block.primes[index + 2] - block.primes[index + 1]),
            Self::Pattern(pattern) => usize::from(!pattern.matches(&block.primes[index + 1..])),
            Self::Failure { c, doubtful } => {
                let is_listed = || doubtful.binary_search(&(block.first + index as u32)).is_ok();
                usize::from(
                    by_threshold(c.times(block.primes[index]), block.thresholds[index]).unwrap_or_else(|| !is_listed()),
                )
            }
        }
    }

    fn look(&self, class: usize) -> (Ink, Shape) {
        match (self, class) {
            (Self::Gap, _) => (Ink::GAPS[class], Self::GAP_SHAPES[class]),
            (Self::Pattern(_), 0) => (Ink::Threshold, Shape::Diamond),
            (Self::Pattern(_), _) => (Ink::Faint, Shape::Disc),
            (Self::Failure { .. }, 0) => (Ink::Threshold, Shape::Cross),
            (Self::Failure { .. }, _) => (Ink::Curve, Shape::Disc),
        }
    }
}

impl Cloud {
    /// Whether a draft differs from the settled drawing.
    pub fn is_large(&self) -> bool {
        self.to - self.from > 20_000
    }

    /// The first and last n whose points lie from pixel `left` up to `right`.
    fn between(&self, frame: &Frame, left: f64, right: f64) -> (u32, u32) {
        let [first, end] = [left, right].map(|x| frame.data((x, 0.0)).0.ceil() as u32);
        (first.max(self.from), end.saturating_sub(1).min(self.to))
    }

    /// Calls `visit` for about `samples` of the n in `first..=last`, and for the extreme ones.
    #[inline(always)]
    fn sample(&self, (first, last): (u32, u32), samples: u32, mut visit: impl FnMut(&Block, usize)) {
        if first > last {
            return;
        }
        let stride = (last - first + 1).div_ceil(samples) as usize;
        for block in Table::indices(first, last).filter_map(|index| self.table.block(index)) {
            let range = first.saturating_sub(block.first) as usize
                ..((last + 1 - block.first) as usize).min(block.thresholds.len());
            // Multiples of the stride stay the same while panning, so the picture does not shimmer.
            let mut index = range.start.next_multiple_of(stride);
            while index < range.end {
                visit(block, index);
                index += stride;
            }
            if stride > 1 {
                for stretch in range.start / Block::STRETCH..range.end.div_ceil(Block::STRETCH) {
                    let whole = stretch * Block::STRETCH..(stretch + 1) * Block::STRETCH;
                    // The range's own ends may cut off a stretch's extremes, so what is left is drawn in full.
                    if block.first + (whole.start as u32) < self.from || block.first + whole.end as u32 - 1 > self.to {
                        whole.filter(|index| range.contains(index)).for_each(|index| visit(block, index));
                    } else {
                        block.extremes[stretch]
                            .iter()
                            .map(|&index| usize::from(index))
                            .filter(|index| range.contains(index))
                            .for_each(|index| visit(block, index));
                    }
                }
            }
        }
    }

    pub(super) fn draw<S: Surface>(&self, painter: &mut Painter<S>, frame: &Frame) {
        let (first, last) = self.between(frame, frame.left, frame.right + 0.01);
        let count = (last + 1).saturating_sub(first);
        let mut in_sight = count;
        if count <= FEW {
            self.sample((first, last), FEW, |block, index| in_sight -= u32::from(!frame.y.holds(sigma(block, index))));
        }
        if in_sight > MOST_DOTS {
            let pixels =
                ((if count > FEW { 1.6 } else { 2.6 }) * painter.style.weight * painter.style.density).round().max(1.0);
            let cell = pixels / painter.style.density;
            painter.raster(&self.raster(painter, frame, cell), (frame.left, frame.top), cell);
        }
        // On a log scale the first few n stay far enough apart for dots, however many follow.
        let room = |n: u32| frame.pixel((f64::from(n) + 1.0, 0.0)).0 - frame.pixel((n.into(), 0.0)).0;
        let last = if in_sight > MOST_DOTS {
            (first..first + MOST_DOTS).find(|&n| room(n) < 0.8).unwrap_or(first) - 1
        } else {
            last
        };
        let thinning = f64::from(count) / f64::from(in_sight.max(1));
        self.sample((first, last), FEW, |block, index| {
            if !frame.y.holds(sigma(block, index)) {
                return;
            }
            let spacing = thinning * room(block.first + index as u32);
            let radius = 1.7 * spacing.sqrt().clamp(0.9, 2.4) / painter.style.weight.sqrt();
            let at = frame.pixel((f64::from(block.first + index as u32), sigma(block, index)));
            let (ink, shape) = self.colouring.look(self.colouring.class(block, index));
            if frame.holds(at) {
                painter.dot(at, ink, shape, radius);
            }
        });
    }

    /// Each cell takes the colour of its commonest class, and is the more opaque the fuller it is.
    fn raster<S: Surface>(&self, painter: &Painter<S>, frame: &Frame, cell: f64) -> Raster {
        let [columns, rows] =
            [frame.right - frame.left, frame.bottom - frame.top].map(|length| (length / cell).ceil() as usize);
        let (top, rows_per_sigma) = (frame.y.hi, (frame.bottom - frame.top) / cell / (frame.y.hi - frame.y.lo));
        let samples = if painter.style.draft { DRAFT_SAMPLES } else { SETTLED_SAMPLES };
        let colours: Vec<_> =
            (0..CLASSES).map(|class| painter.style.palette.rgb(self.colouring.look(class).0)).collect();
        let stands_out = !matches!(self.colouring, Colouring::Gap);
        let mut rgba = vec![0; 4 * columns * rows];
        // Padded to 16 bytes, so that an empty cell is one comparison.
        let mut counts = vec![[0u16; 8]; rows];
        for column in 0..columns {
            let left = frame.left + cell * column as f64;
            let mut visited = 0;
            self.sample(self.between(frame, left, left + cell), samples, |block, index| {
                let row = (top - sigma(block, index)) * rows_per_sigma;
                visited += 1;
                if let Some(classes) = counts.get_mut(row as usize).filter(|_| row >= 0.0) {
                    classes[self.colouring.class(block, index)] += 1;
                }
            });
            // A lone point stays plain to see, and a cell with a fortieth of its column is solid.
            let solid = (visited as f32 / 40.0).max(2.0);
            let faintest = if visited > 400 { 0.2 } else { 0.5 };
            for row in 0..if visited > 0 { rows } else { 0 } {
                if bytemuck::cast::<_, u128>(counts[row]) == 0 {
                    continue;
                }
                let classes = std::mem::take(&mut counts[row]);
                let (mut class, mut total) = (0, 0);
                for other in 0..CLASSES {
                    total += classes[other];
                    class = if classes[other] > classes[class] { other } else { class };
                }
                let fullness = if f32::from(total) < solid { f32::from(total) / solid } else { 1.0 };
                let (class, opacity) = if stands_out && classes[0] > 0 {
                    (0, 1.0)
                } else {
                    (class, faintest + (1.0 - faintest) * fullness)
                };
                let (red, green, blue) = colours[class];
                rgba[4 * (row * columns + column)..][..4].copy_from_slice(&[
                    red,
                    green,
                    blue,
                    (opacity * 15.0 + 0.5) as u8 * 17,
                ]);
            }
        }
        Raster { columns, rgba }
    }

    /// The point nearest to `pixel`, if one is close.
    pub fn nearest(&self, frame: &Frame, pixel: Point) -> Option<Row> {
        const REACH: f64 = 14.0;
        let mut best = (REACH * REACH, None);
        self.sample(self.between(frame, pixel.0 - REACH, pixel.0 + REACH), 20_000, |block, index| {
            let n = block.first + index as u32;
            let at = frame.pixel((n.into(), sigma(block, index)));
            let distance = (at.0 - pixel.0) * (at.0 - pixel.0) + (at.1 - pixel.1) * (at.1 - pixel.1);
            if distance < best.0 && frame.holds(at) {
                best = (distance, Some(n));
            }
        });
        best.1.and_then(|n| self.table.rows(n, n).next())
    }
}

#[inline(always)]
fn sigma(block: &Block, index: usize) -> f64 {
    f64::from(block.thresholds[index]) / f64::from(block.primes[index])
}
