/** Where manifest.xml expects the add-in. */
export const SIDELOAD_PORT = 3000;
export const SIDELOAD_URL = `https://localhost:${SIDELOAD_PORT}/`;
