import { serveTasks } from '../../system/across-threads';
import { fileMerger } from './merge-file';

serveTasks(fileMerger());
