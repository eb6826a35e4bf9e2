import {BaseCommand} from '../../cli/base.js'
import {clearCache} from '../../store/cache.js'

export default class CacheClear extends BaseCommand {
  static override description = 'Delete the cache. What was learned stays'
  static override examples = ['corrector cache clear']

  async run(): Promise<void> {
    await this.parse(CacheClear)
    clearCache(this.machine)
    this.print('The cache is empty. Taught corrections, history and settings stay.')
  }
}
