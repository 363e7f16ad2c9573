// With all the words, the keys of a page's own can be checked.
import { markLoaded } from '../../registry.js';
import { addEnglish } from '../message.js';
import { en } from './index.js';

addEnglish(en);
markLoaded('english');
