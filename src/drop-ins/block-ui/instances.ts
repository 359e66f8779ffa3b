import type { Name } from '../../support/injection';
import { assign, remove } from '../../support/objects';
import { throwBadValue } from '../../support/validation';
import type { StartOptions } from './config';
import { createInstance, type Context, type Instance } from './instance';

/** The instances that a request blocks. */
export interface Located extends Array<Instance> {
  start(options?: StartOptions): void;
  stop(): void;
}

/** A list that is also keyed by id. */
export interface Instances extends Array<Instance> {
  get(id: string): Instance;
  reset(runCallbacks?: boolean): void;
  locate(request: { url: string }): Located;
}

/** The `blockUI` service is the instance called `main`. */
export interface BlockUI extends Instance {
  instances: Instances;
}

export const BLOCK_UI = 'blockUI' as Name<BlockUI>;

/** A copy, since a callback may add or release one. */
function newestFirst(list: Instance[]): Instance[] {
  return list.slice().reverse();
}

export function createBlockUI(context: Context): BlockUI {
  const instances = [] as unknown as Instances;
  const byId = instances as unknown as Record<string, Instance | undefined>;

  function add(id: string): Instance {
    const instance = createInstance(id, context, () => {
      remove(instances, instance);
      delete byId[id];
    });
    instances.push((byId[id] = instance));
    return instance;
  }

  instances.get = (id) => {
    // It would be taken for a place in the list.
    if (!isNaN(Number(id))) throwBadValue('a blockUI id', id, 'a name, and cannot be a number');
    return byId[id] || add(id);
  };

  instances.reset = (runCallbacks) =>
    newestFirst(instances).forEach((each) => each.reset(runCallbacks));

  instances.locate = ({ url }) => {
    const found = newestFirst(instances).filter((each) => each.pattern()?.test(url)) as Located;
    if (!found.length) found.push(main);
    found.start = (options) => newestFirst(found).forEach((each) => each.start(options));
    found.stop = () => newestFirst(found).forEach((each) => each.stop());
    return found;
  };

  const main = assign(add('main'), { instances }) as BlockUI;
  main.addRef();
  return main;
}
