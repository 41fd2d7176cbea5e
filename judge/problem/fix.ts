/** The advice for every weak hash. The kit's own hints say it in older words, which users' checksums pin. */
export const FIX =
  'Use a polynomial hash with the modulus 2^61 - 1, and choose a random base each time the program starts.';
