export { EOF } from '../iterator/eof.js';
