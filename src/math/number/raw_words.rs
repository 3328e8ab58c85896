//! Long lists of numbers as raw bytes. postcard would otherwise decode them one at a time.

use serde::{Deserialize, Deserializer, Serializer};

pub fn serialize<S: Serializer>(values: &[u32], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bytes(bytemuck::cast_slice(values))
}

pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u32>, D::Error> {
    let bytes = <&[u8]>::deserialize(deserializer)?;
    let mut values = vec![0; bytes.len() / 4];
    bytemuck::cast_slice_mut(&mut values).copy_from_slice(&bytes[..bytes.len() / 4 * 4]);
    Ok(values)
}
