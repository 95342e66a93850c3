export default {
  // Next would otherwise take the enclosing repository's lock file for the root.
  turbopack: { root: import.meta.dirname },
  ...(process.env.STATIC_EXPORT && { output: 'export', images: { unoptimized: true } }),
};
