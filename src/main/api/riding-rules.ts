import { Hono } from 'hono';
import { ridingRuleSchema } from '../../shared/model/riding-rules';
import { deleteRidingRule, readNamedRidingRules, saveRidingRule } from '../platform/store/riding-rules';
import { type AppContext, checked } from './context';

export function ridingRuleRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/', (c) => c.json(readNamedRidingRules(workspace.store)))
    .put('/', checked('json', ridingRuleSchema), (c) => {
      saveRidingRule(workspace.context, c.req.valid('json'));
      return c.json({});
    })
    .post('/remove', checked('json', ridingRuleSchema), (c) => {
      deleteRidingRule(workspace.context, c.req.valid('json'));
      return c.json({});
    });
}
