<script setup lang="ts">
/** The look of `MenuBar`, for the first frame: its menus are slow to set up. */
import { MENUS } from '../../feature'
import { useSay } from '../../stores/language'

const say = useSay()
</script>

<template>
  <div class="menubar" inert>
    <button v-for="name in MENUS" :key="name" type="button" class="menubar-title">
      {{ say.t(`window.menu.${name}`) }}
    </button>
  </div>
</template>
