import { generateClient } from './steps/generate-client.js';

generateClient();
