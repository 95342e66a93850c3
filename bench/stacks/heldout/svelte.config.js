import adapter from '@sveltejs/adapter-node';

// The version is the time of the build by default, which would change the assets' hashes every time.
export default { kit: { adapter: adapter(), version: { name: '1' } } };
